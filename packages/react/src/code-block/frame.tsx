import type { Properties } from "@tintline/core";
import {
  copyButtonLook,
  drawFrame,
  hasFloatingCopy,
  hasFrame,
  mergeProperties,
  rootProps,
} from "@tintline/core/internal";
import type { ReactElement, ReactNode, Ref } from "react";
import { isServerComponent } from "../highlight/server-component";
import { CopyButton } from "./copy-button";
import type { Look } from "./look";
import { drawElement } from "./to-react";
import type { FrameOptions, Labels, RootAttributes } from "./types";

export { hasFloatingCopy };

/** What a caller gave for the outermost element. */
export type Root = RootAttributes & { ref?: Ref<HTMLElement> };

export const withRoot = (props: Properties, root: Root): Properties => mergeProperties(props, root as Properties);

export const setsBackground = ({ style }: RootAttributes): boolean =>
  Boolean(style?.background || style?.backgroundColor || style?.backgroundImage);

export function renderCopyButton(look: Look, text: () => string, isFloating: boolean, labels?: Labels): ReactElement {
  // The text is worked out on a click. A server component cannot hand on a function.
  return <CopyButton text={isServerComponent() ? text() : text} look={copyButtonLook(look, isFloating, labels)} />;
}

interface Frame extends FrameOptions {
  title?: ReactNode;
}

/** A `pre` around `code`. With a title bar, a copy button or a caption, a `figure` around those. */
export function renderFrame(look: Look, frame: Frame, root: Root, code: ReactNode, text: () => string): ReactElement {
  if (!hasFrame(frame)) return <pre {...withRoot(look.pre, root)}>{code}</pre>;
  const copyButton = frame.copyButton && renderCopyButton(look, text, hasFloatingCopy(frame), frame.labels);
  return drawFrame(drawElement, look, frame, {
    root: withRoot(rootProps(look), root),
    copyButton,
    code,
  }) as ReactElement;
}
