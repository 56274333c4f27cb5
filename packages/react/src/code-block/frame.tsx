import type { Properties } from "@tintline/core";
import { mergeProperties } from "@tintline/core/internal";
import type { ReactElement, ReactNode, Ref } from "react";
import { CopyButton } from "./copy-button";
import type { Look } from "./look";
import type { FrameOptions, Labels, RootAttributes } from "./types";

/** What a caller gave for the outermost element. */
export type Root = RootAttributes & { ref?: Ref<HTMLElement> };

export const withRoot = (props: Properties, root: Root): Properties => mergeProperties(props, root as Properties);

export const frameProps = ({ frame, part }: Look): Properties => part(frame, "code-stack", "code-root");

export const framedPreProps = ({ pre, part }: Look): Properties => part(pre, "code-framed", "code-body");

export const barProps = ({ title, part }: Look): Properties => part(title, "code-framed", "code-bar");

export const windowDots = ({ part }: Look): ReactElement => (
  <svg {...part({}, "code-dots")} viewBox="0 0 46 10" width="3.5em" height=".8em" aria-hidden>
    {["#f2615a", "#f5bb3b", "#3ec553"].map((fill, at) => (
      <circle key={at} cx={5 + 18 * at} cy={5} r={5} fill={fill} />
    ))}
  </svg>
);

/** It lies in the corner of the frame: on the title bar, or floating over the code. */
export function renderCopyButton(
  { styler, part }: Look,
  text: string,
  isFloating: boolean,
  labels?: Labels,
): ReactElement {
  const { color, backgroundColor } = styler.token({ types: ["code-title"] }).style ?? {};
  const parts = {
    root: part(
      styler.plain ? { style: { color, backgroundColor } } : {},
      "code-copy",
      isFloating && "code-copy-floating",
    ),
    button: part({}, "code-button", "code-copy-button"),
    result: part({}, "code-copy-result"),
  };
  return <CopyButton text={text} labels={labels} parts={parts} />;
}

interface Frame extends FrameOptions {
  title?: ReactNode;
}

const hasBar = ({ title, windowFrame }: Frame): boolean => Boolean(title || windowFrame);

export const hasFloatingCopy = (frame: Frame): boolean => Boolean(frame.copyButton) && !hasBar(frame);

/** A `pre` around `code`. With a title bar or a copy button, a `figure` around those. */
export function renderFrame(look: Look, frame: Frame, root: Root, code: ReactNode, text: () => string): ReactElement {
  const { title, windowFrame, copyButton, labels } = frame;
  if (!hasBar(frame) && !copyButton) return <pre {...withRoot(look.pre, root)}>{code}</pre>;
  return (
    <figure {...withRoot(frameProps(look), root)}>
      {hasBar(frame) && (
        <figcaption {...look.part(barProps(look), "code-caption", copyButton && "code-caption-with-copy")}>
          {windowFrame && windowDots(look)}
          <span {...look.part({}, "code-name")}>{title}</span>
        </figcaption>
      )}
      {copyButton && renderCopyButton(look, text(), hasFloatingCopy(frame), labels)}
      <pre {...framedPreProps(look)}>{code}</pre>
    </figure>
  );
}
