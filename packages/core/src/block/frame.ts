import type { Properties } from "../token";
import type { Block } from "./block";
import { bodyProps } from "./body";
import type { Child, Draw } from "./element";
import { languageNameOf } from "./language-name";
import type { FrameOptions } from "./options";

const DOT_COLORS = ["#f2615a", "#f5bb3b", "#3ec553"];

export const hasHeader = ({ title, windowFrame, terminalFrame, languageLabel }: FrameOptions<unknown>): boolean =>
  Boolean(title || windowFrame || terminalFrame || languageLabel);

export const hasFrame = (frame: FrameOptions<unknown>): boolean =>
  hasHeader(frame) || Boolean(frame.copyButton || frame.caption);

/** A window's three dots. A terminal's have no colours. */
function drawDots<Node>(draw: Draw<Node>, { part }: Block, isTerminal = false): Node {
  const size = { viewBox: "0 0 46 10", width: "3.5em", height: ".8em" };
  return draw(
    "svg",
    part("dots", { ...size, "aria-hidden": "true", ...(isTerminal && { opacity: 0.3 }) }),
    ...DOT_COLORS.map((color, at) =>
      draw("circle", { cx: 5 + 18 * at, cy: 5, r: 5, fill: isTerminal ? "currentColor" : color }),
    ),
  );
}

function drawTitle<Node>(draw: Draw<Node>, block: Block, frame: FrameOptions<Child<Node>>): Child<Node>[] {
  const { part, settings } = block;
  const { terminalFrame, languageLabel, copyButton, labels } = frame;
  const title = frame.title || (terminalFrame && (labels?.terminal ?? "Terminal"));
  const language = languageLabel === true ? languageNameOf(settings.label, settings.language) : languageLabel;
  const state = terminalFrame && !language ? { "data-centred": copyButton ? "button" : "" } : undefined;
  return [
    draw("span", part("title", state), title || language),
    title && language && draw("span", part("languageLabel"), language),
  ];
}

interface HeaderContents<Node> {
  /** The list of tabs, which takes the place of the title. */
  tabs?: Child<Node>;
  /** What stands at the end, such as the copy button. */
  controls: Child<Node>[];
}

export function drawHeader<Node>(
  draw: Draw<Node>,
  block: Block,
  frame: FrameOptions<Child<Node>>,
  { tabs, controls }: HeaderContents<Node>,
): Node {
  return draw(
    tabs ? "div" : "figcaption",
    block.part("header"),
    (frame.windowFrame || frame.terminalFrame) && drawDots(draw, block, frame.terminalFrame),
    ...(tabs ? [tabs] : drawTitle(draw, block, frame)),
    ...controls,
  );
}

/** The `pre` in a frame. */
export const drawBody = <Node>(draw: Draw<Node>, block: Block, code: Child<Node>): Node =>
  draw("pre", bodyProps(block), code);

export const drawCaption = <Node>(draw: Draw<Node>, { part }: Block, tag: string, caption: Child<Node>): Child<Node> =>
  caption ? draw(tag, part("caption"), caption) : undefined;

interface FrameContents<Node> {
  /** From `frameProps`. */
  root: Properties;
  /** A header, or without one the pieces of a floating button. */
  top: Child<Node>[];
  code: Child<Node>;
  caption: Child<Node>;
  /** Whether `top` is a header. A `figure` may have only one `figcaption`. */
  hasHeader: boolean;
}

/** A `figure` around the code. */
export function drawFrame<Node>(draw: Draw<Node>, block: Block, contents: FrameContents<Node>): Node {
  const { root, top, code, caption, hasHeader } = contents;
  const footer = drawCaption(draw, block, hasHeader ? "div" : "figcaption", caption);
  return draw("figure", root, ...top, drawBody(draw, block, code), footer);
}
