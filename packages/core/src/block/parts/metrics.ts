import type { ResolvedStyle } from "../../theme/theme";

/** The CSS values that parts are laid out with: literal in inline styles, and variables in a stylesheet. */
export interface Metrics {
  /** The padding of the code at each side. */
  top: string;
  right: string;
  bottom: string;
  left: string;
  /** The padding at the sides of a header. */
  inset: string;
  /** The width of a line number. */
  digits: string;
  /** The width of a line number and of the sign after it. */
  gutter: string;
  /** The room for a sign: after the number, or with no numbers in the left padding. */
  sign: string;
  /** From a line's left edge to its text: the left padding and the gutter. */
  textStart: string;
  radius: string;
  border: string;
  /** The padding under a frame's edge, where that is an outline and not a border. */
  edge?: string;
  font: string;
  fontSize: string;
  lineHeight: string;
  /** For text that is no code: notes, captions and the words on a fold. */
  textFont: string;
  /** Keeps a piece of the gutter at `left` while the code scrolls sideways, if the gutter can hide that code. */
  pin(left: string): ResolvedStyle;
}

export type Padding = Partial<Pick<Metrics, "top" | "right" | "bottom" | "left">>;

/** Between a line's number and its text. */
export const NUMBER_GAP = "3ch";

const DEFAULTS = {
  top: "1em",
  right: "2ch",
  bottom: "1em",
  left: "2ch",
  inset: "2ch",
  radius: "6px",
  border: "1px solid #8884",
  font: "ui-monospace,Menlo,Consolas,monospace",
  fontSize: ".875em",
  lineHeight: "1.5",
  textFont: "system-ui,sans-serif",
};

const pin: Metrics["pin"] = (left) => ({ position: "var(--tl-unpinned,sticky)", left });

/** Mail clients know no variables, so inline lengths have none. */
export function inlineMetrics(digits: number = 0, isPinned: boolean = false, padding?: Padding): Metrics {
  const gutter = digits > 0 ? sum(`${digits}ch`, NUMBER_GAP) : "0ch";
  return {
    ...DEFAULTS,
    ...padding,
    edge: "1px",
    digits: `${digits}ch`,
    gutter,
    sign: digits > 0 ? NUMBER_GAP : DEFAULTS.left,
    textStart: sum(padding?.left ?? DEFAULTS.left, gutter),
    pin: isPinned ? pin : () => ({}),
  };
}

const variable = (name: string, fallback: string): string => `var(--tintline-${name},${fallback})`;

/** Apps set the `--tintline-` variables. The stylesheet and the block set the `--tl-` ones. */
export const sheetMetrics = (): Metrics => ({
  top: variable("padding-block", DEFAULTS.top),
  right: "var(--tl-right)",
  bottom: variable("padding-block", DEFAULTS.bottom),
  left: "var(--tl-left)",
  inset: variable("padding-inline", DEFAULTS.inset),
  digits: "var(--tl-digits)",
  gutter: "var(--tl-gutter)",
  sign: "var(--tl-sign)",
  textStart: "var(--tl-start)",
  radius: variable("radius", DEFAULTS.radius),
  border: variable("border", DEFAULTS.border),
  font: variable("font", DEFAULTS.font),
  fontSize: variable("font-size", DEFAULTS.fontSize),
  lineHeight: variable("line-height", DEFAULTS.lineHeight),
  textFont: variable("text-font", DEFAULTS.textFont),
  pin,
});

/** Adds CSS lengths, with no `calc()` if all are in columns. */
export const sum = (...lengths: string[]): string =>
  lengths.every((length) => /^-?\d+ch$/.test(length))
    ? `${lengths.reduce((total, length) => total + parseInt(length), 0)}ch`
    : `calc(${lengths.join(" + ")})`;

export const negative = (length: string): string => (/^[\d.]/.test(length) ? `-${length}` : `calc(-1*${length})`);
