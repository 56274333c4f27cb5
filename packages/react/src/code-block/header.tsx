import { type Block, copyButtonParts, drawHeader, hasHeader } from "@tintline/core/internal";
import type { ReactNode } from "react";
import { CopyControl, CopyScope } from "../copy/copy-control";
import { isServerComponent } from "../highlight/server-component";
import { drawElement } from "./to-react";
import type { FrameOptions, HeaderProps } from "./types";

/** A frame's options, with what the component knows of its code. */
export interface Frame extends FrameOptions {
  title?: ReactNode;
  code: string;
  /** Works out what is copied. */
  copyText: () => string;
  /** In our header, after the title. */
  details?: ReactNode;
  /** In our header, in the place of the title. */
  tabs?: ReactNode;
  /** What a `header` function gets from this component alone. */
  headerProps?: Partial<HeaderProps>;
  /** When it changes, the button forgets that it has copied. */
  copyKey?: number;
}

type HeaderOptions = FrameOptions & Pick<Frame, "title" | "tabs">;

export const showsHeader = (frame: HeaderOptions): boolean =>
  hasHeader(frame) || Boolean(frame.header || frame.actions || frame.tabs);

/** With no header to stand in, the button floats over the code. */
export const hasFloatingButton = (frame: HeaderOptions): boolean => Boolean(frame.copyButton) && !showsHeader(frame);

function callHeader({ settings }: Block, frame: Frame, copyButton: ReactNode): ReactNode {
  const { header, title, code, actions, copyText, headerProps } = frame;
  if (typeof header !== "function") {
    throw new TypeError("Tintline: header must be a function, such as ({ title }) => <div>{title}</div>.");
  }
  return header({
    title,
    language: settings.label,
    code,
    // Worked out only if it is read, since a stream renders often.
    get copyText() {
      return copyText();
    },
    copyButton,
    actions,
    ...headerProps,
  });
}

/** What stands above the code: the app's header or ours, or else the floating button. */
export function renderHeader(block: Block, frame: Frame): ReactNode {
  const { header, actions, details, tabs, icons, labels, copyButton = Boolean(header) } = frame;
  if (!copyButton && !showsHeader(frame)) return undefined;
  const source = {
    // A server component cannot hand a function to the browser.
    text: isServerComponent() && (copyButton || header || actions) ? frame.copyText() : frame.copyText,
    parts: copyButtonParts(block.part, labels, !showsHeader(frame)),
    icons,
  };
  const hasOwnElements = Boolean(header || actions);
  const button = copyButton && <CopyControl key={frame.copyKey} source={hasOwnElements ? undefined : source} />;
  if (!showsHeader(frame)) return button;
  const content = header
    ? callHeader(block, frame, button || null)
    : drawHeader(drawElement, block, frame, { tabs, controls: [details, actions, button] });
  return hasOwnElements ? <CopyScope source={source}>{content}</CopyScope> : content;
}
