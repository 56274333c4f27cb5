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
  /** A plus and a minus, so that colour is not the only sign. They are backgrounds, which cannot be copied. */
  insertedLine: ResolvedStyle;
  deletedLine: ResolvedStyle;
  number: ResolvedStyle;
  /** Added to a number that is text, and not drawn by a stylesheet. */
  writtenNumber: ResolvedStyle;
  /** A range that is a link keeps the colours of the code. */
  link: ResolvedStyle;
}

/** In columns: the padding at either side, and the gap after a line number. */
const PADDING = 2;
const GAP = 2;

export const FONT = "ui-monospace,Menlo,Consolas,monospace";
const BAR = "linear-gradient(currentcolor 0 0)";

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

/**
 * The gutter lies in the padding of the `pre`, and a number floats out into it. So the text starts at the edge
 * of the content, where tab stops are counted from and where wrapped lines hang.
 *
 * @param gutter Its width in columns, or a CSS expression for that number.
 */
export function layoutOf(gutter: number | string): Layout {
  const columns = (extra: number, sign: 1 | -1 = 1): string =>
    typeof gutter === "number" ? `${sign * (gutter + extra)}ch` : `calc((${gutter} + ${extra})*${sign}ch)`;
  const type = { fontFamily: FONT, fontSize: ".875em", lineHeight: 1.5 };
  return {
    frame: { margin: "1em 0" },
    title: {
      ...type,
      padding: `.5em ${PADDING}ch`,
      borderBottom: "1px solid #8884",
      borderRadius: "6px 6px 0 0",
      overflowWrap: "anywhere",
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
      margin: `0 -${PADDING}ch 0 ${columns(PADDING, -1)}`,
      padding: `0 ${PADDING}ch 0 ${columns(PADDING)}`,
    },
    insertedLine: {
      backgroundImage: `${BAR},${BAR}`,
      backgroundSize: "7px 1px,1px 7px",
      backgroundPosition: "6px .75em,9px calc(.75em - 3px)",
      backgroundRepeat: "no-repeat",
    },
    deletedLine: {
      backgroundImage: BAR,
      backgroundSize: "7px 1px",
      backgroundPosition: "6px .75em",
      backgroundRepeat: "no-repeat",
    },
    number: { float: "left", width: columns(-GAP), marginLeft: columns(0, -1), whiteSpace: "pre", textAlign: "right" },
    writtenNumber: { WebkitUserSelect: "none", userSelect: "none" },
    link: { color: "inherit" },
  };
}
