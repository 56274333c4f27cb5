import type { Properties } from "../token";
import type { Block } from "./block";
import type { Child, Draw } from "./element";
import { languageNameOf } from "./language-name";
import type { FrameOptions } from "./options";

const DOT_COLORS = ["#f2615a", "#f5bb3b", "#3ec553"];

export const rootProps = ({ frame, part }: Block): Properties => part(frame, "code-stack", "code-root");

export const framedPreProps = ({ pre, part }: Block): Properties => part(pre, "code-framed", "code-body");

export const barProps = ({ title, part }: Block): Properties => part(title, "code-framed", "code-bar");

const hasBar = ({ title, windowFrame, terminalFrame, languageLabel }: FrameOptions<unknown>): boolean =>
  Boolean(title || windowFrame || terminalFrame || languageLabel);

export const hasFrame = (frame: FrameOptions<unknown>): boolean =>
  hasBar(frame) || Boolean(frame.copyButton || frame.caption);

/** Without a title bar to lie on, the button floats over the code. */
export const hasFloatingCopy = (frame: FrameOptions<unknown>): boolean => Boolean(frame.copyButton) && !hasBar(frame);

/** A window's three dots. A terminal's have no colours. */
export function drawDots<Node>(draw: Draw<Node>, { part }: Block, isTerminal = false): Node {
  const size = { viewBox: "0 0 46 10", width: "3.5em", height: ".8em" };
  return draw(
    "svg",
    { ...part({}, "code-dots"), ...size, "aria-hidden": "true", ...(isTerminal && { opacity: 0.3 }) },
    ...DOT_COLORS.map((color, at) =>
      draw("circle", { cx: 5 + 18 * at, cy: 5, r: 5, fill: isTerminal ? "currentColor" : color }),
    ),
  );
}

/** The props of a `code` element within a paragraph. Tailwind's `prose` would put backticks inside it. */
export const inlineProps = ({ pre, styler, part }: Block): Properties =>
  part({ className: `${pre.className} not-prose`, style: styler.plain }, "code-inline");

function drawBar<Node>(draw: Draw<Node>, block: Block, frame: FrameOptions<Child<Node>>): Node {
  const { part, settings, styler } = block;
  const { windowFrame, terminalFrame, languageLabel, copyButton, labels } = frame;
  const title = frame.title || (terminalFrame && (labels?.terminal ?? "Terminal"));
  const language = languageLabel === true ? languageNameOf(settings.label, settings.language) : languageLabel;
  const isCentred = terminalFrame && !language;
  return draw(
    "figcaption",
    part(barProps(block), "code-caption", copyButton && "code-caption-with-copy", isCentred && "code-caption-centred"),
    (windowFrame || terminalFrame) && drawDots(draw, block, terminalFrame),
    draw("span", part({}, "code-name"), title || language),
    title && language && draw("span", part(styler.token({ types: ["code-language-label"] }), "code-label"), language),
  );
}

export const drawCaption = <Node>(
  draw: Draw<Node>,
  { part, title }: Block,
  tag: string,
  caption: Child<Node>,
): Child<Node> => (caption ? draw(tag, part(title, "code-framed", "code-footer"), caption) : undefined);

/** What a host puts into a frame. */
interface Contents<Node> {
  /** The props of the `figure`, from `rootProps`. */
  root: Properties;
  copyButton: Child<Node>;
  code: Child<Node>;
}

/** A `figure` with a title bar, a copy button, the code and a caption: those of them that are asked for. */
export function drawFrame<Node>(
  draw: Draw<Node>,
  block: Block,
  frame: FrameOptions<Child<Node>>,
  { root, copyButton, code }: Contents<Node>,
): Node {
  // A figure may have only one `figcaption`.
  const captionTag = hasBar(frame) ? "div" : "figcaption";
  return draw(
    "figure",
    root,
    hasBar(frame) && drawBar(draw, block, frame),
    copyButton,
    draw("pre", framedPreProps(block), code),
    drawCaption(draw, block, captionTag, frame.caption),
  );
}
