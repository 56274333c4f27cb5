import { parseColor } from "../theme/color";
import type { ResolvedStyle } from "../theme/theme";
import type { LayoutOptions } from "./options";

/** The styles that lay a block out. They hold no colour of a theme. */
export interface Layout {
  /** The `figure` around a title and its block. */
  frame: ResolvedStyle;
  title: ResolvedStyle;
  pre: ResolvedStyle;
  /** Added to `pre` under a title. */
  titledPre: ResolvedStyle;
  /** Added to `pre` and `code` when long lines wrap. */
  wrappedPre: ResolvedStyle;
  wrappedCode: ResolvedStyle;
  code: ResolvedStyle;
  line: ResolvedStyle;
  /** Added to a line that may have a background, so that it reaches over the gutter and both paddings. */
  markedLine: ResolvedStyle;
  /** Holds the sign of a marked line, at the block's left edge. */
  sign: ResolvedStyle;
  number: ResolvedStyle;
  /** Added to a number under which the code slides, so that it covers the gutter from the block's left edge. */
  coveringNumber: ResolvedStyle;
  /** Keeps a number or a sign in place while the code scrolls sideways. */
  staying: ResolvedStyle;
  /** A range that is a link keeps the colours of the code. */
  link: ResolvedStyle;
}

/** In columns: the padding at either side, and the gap after a line number. */
const PADDING = 2;
const GAP = 2;

export const FONT = "ui-monospace,Menlo,Consolas,monospace";

/** Firefox would copy a line break for a float that can be selected, and begins no selection on one that cannot. */
const OUTSIDE_THE_TEXT: ResolvedStyle = { userSelect: "none", pointerEvents: "none" };

/** Keeps a block that grows past nine lines from shifting. */
const LEAST_DIGITS = 2;

export const digitsOf = (lastNumber: number): number => Math.max(LEAST_DIGITS, String(lastNumber).length);

/** The width of a block's line numbers, or 0 for none. */
export function numberDigits({ lineNumbers, startLine = 1 }: LayoutOptions, lineCount: number): number {
  if (!Number.isSafeInteger(startLine) || startLine < 0) {
    throw new RangeError(`Tintline: startLine must be a whole number from 0, not ${String(startLine)}.`);
  }
  return lineNumbers ? digitsOf(startLine + lineCount - 1) : 0;
}

/** The width of the gutter in columns, for numbers of this many digits, or for none. */
export const gutterOf = (digits: number): number => (digits > 0 ? digits + GAP : 0);

/** The colour with which a gutter hides the code that slides under it. A see-through block has none. */
export function coverOf(plain: ResolvedStyle | undefined): string | undefined {
  const color = String(plain?.backgroundColor ?? "transparent");
  const alpha = parseColor(color)?.[3] ?? 1;
  return alpha < 1 || /transparent|^(?:none|inherit|initial|unset)$/i.test(color) ? undefined : color;
}

/** A colour as an image, which lies over an element's background colour. */
export const fillOf = (color: string | number): string => `linear-gradient(${color} 0 0)`;

/**
 * The gutter lies in the padding of the `pre`, and a number floats out into it. So the text starts at the edge
 * of the content, where tab stops are counted from. The margins of each float add up to no width, so none moves another.
 *
 * @param gutter Its width in columns, or a CSS expression for that number.
 */
export function layoutOf(gutter: number | string): Layout {
  const columns = (extra: number, sign: 1 | -1 = 1): string =>
    typeof gutter === "number" ? `${sign * (gutter + extra)}ch` : `calc((${gutter} + ${extra})*${sign}ch)`;
  const type = { fontFamily: FONT, fontSize: ".875em", lineHeight: 1.5 };
  const leftEdge = columns(PADDING, -1);
  return {
    frame: { margin: "1em 0" },
    title: {
      ...type,
      padding: `.5em ${PADDING}ch`,
      borderBottom: "1px solid #8884",
      borderRadius: "6px 6px 0 0",
      overflowWrap: "anywhere",
      // A title follows its own script, whatever the page's is.
      unicodeBidi: "plaintext",
    },
    pre: {
      ...type,
      padding: `1em ${PADDING}ch 1em ${columns(PADDING)}`,
      borderRadius: "6px",
      overflow: "auto",
      whiteSpace: "pre",
      tabSize: 4,
      direction: "ltr",
      textAlign: "left",
    },
    titledPre: { margin: 0, borderRadius: "0 0 6px 6px" },
    wrappedPre: { whiteSpace: "pre-wrap", overflowWrap: "anywhere" },
    wrappedCode: { width: "auto" },
    // `all` undoes whatever the page does to code in a paragraph.
    code: { all: "unset", display: "block", width: "max-content", minWidth: "100%" },
    line: { display: "block" },
    markedLine: {
      margin: `0 -${PADDING}ch 0 ${leftEdge}`,
      padding: `0 ${PADDING}ch 0 ${columns(PADDING)}`,
    },
    sign: { ...OUTSIDE_THE_TEXT, float: "left", width: `${PADDING}ch`, margin: `0 ${columns(0)} 0 ${leftEdge}` },
    number: {
      ...OUTSIDE_THE_TEXT,
      float: "left",
      width: columns(-GAP),
      margin: `0 ${GAP}ch 0 ${columns(0, -1)}`,
      whiteSpace: "pre",
      textAlign: "right",
    },
    coveringNumber: { boxSizing: "content-box", margin: `0 1ch 0 ${leftEdge}`, padding: `0 1ch 0 ${PADDING}ch` },
    staying: { position: "sticky", left: leftEdge },
    link: { color: "inherit" },
  };
}
