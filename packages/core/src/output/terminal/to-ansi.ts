import { diffSigns } from "../../plugins/diff-signs";
import type { Color } from "../../theme/color";
import { isPair } from "../../theme/normalize-theme";
import type { ResolvedStyle } from "../../theme/theme";
import type { Line } from "../../token";
import { ansiCodes, type ColorDepth, readColor } from "./ansi-style";
import { getBlockStyler } from "../../block/block-styles";
import type { OutputNode } from "../../block/element";
import { groupRanges } from "../../block/group-ranges";
import { type OutputOptions, prepare } from "../prepare";
import { ownStyle, runMakerOf } from "../../block/runs";

/** What `toAnsi` takes. */
export interface AnsiOptions extends OutputOptions {
  /** In bits, as Node's `getColorDepth` gives it: 4 for 16 colours, 8 (the default) for 256, 24 for true colour, 1 for none. */
  colorDepth?: ColorDepth;
}

const BLACK: Color = [0, 0, 0, 1];
const NO_STYLE: ResolvedStyle = {};
const SIGNS: Record<string, string> = {
  "line-highlighted": ">",
  "line-inserted": "+",
  "line-deleted": "-",
  "line-error": "x",
  "line-warning": "!",
};

/** Shows control characters instead of obeying them. Unicode has pictures for all but the C1 set. */
const defuse = (text: string): string =>
  text.replace(/[^\t -~\u00A0-\uFFFF]/g, (control) => {
    const code = control.charCodeAt(0);
    if (code > 0x7f) return `<U+00${code.toString(16).toUpperCase()}>`;
    return String.fromCharCode(0x2400 + Math.min(code, 0x21));
  });

const signOf = ({ types = [] }: Line): string =>
  SIGNS[types.findLast((type) => Object.hasOwn(SIGNS, type)) ?? ""] ?? " ";

/**
 * Highlights code for a terminal. Plain text and the background keep the terminal's own colours,
 * and of a pair of themes the dark one is used. Every line ends with its styles reset.
 *
 * @throws RangeError if the code is over the size limit.
 */
export function toAnsi(code: string, options: AnsiOptions): string {
  const { language, theme, plugins, digits, mapLines } = prepare(code, options);
  const { title, colorDepth = 8 } = options;
  if (![1, 4, 8, 24].includes(colorDepth)) {
    throw new RangeError(`Tintline: colorDepth must be 1, 4, 8 or 24 bits, not ${String(colorDepth)}.`);
  }
  const styler = getBlockStyler(theme && isPair(theme) ? theme.dark : theme, language, plugins);
  const render = runMakerOf(styler);
  const behind = readColor(styler.plain?.backgroundColor) ?? BLACK;
  const depth = theme ? colorDepth : 1;
  const known = new Map<ResolvedStyle, string>();

  function paint(text: string, style: ResolvedStyle): string {
    let codes = known.get(style);
    if (codes === undefined) {
      codes = ansiCodes(style, behind, depth);
      known.set(style, codes);
    }
    return codes ? `\x1b[${codes}m${defuse(text)}\x1b[0m` : defuse(text);
  }

  /** Recurses only as deep as ranges may nest. */
  function write(nodes: string | OutputNode[], outer: ResolvedStyle): string {
    if (typeof nodes === "string") return paint(nodes, outer);
    let text = "";
    for (const node of nodes) {
      const own = typeof node === "string" ? undefined : (node.props.style as ResolvedStyle | undefined);
      const style = own && outer !== NO_STYLE ? { ...outer, ...own } : (own ?? outer);
      text += write(typeof node === "string" ? node : node.children, style);
    }
    return text;
  }

  // Among sixteen colours a muted one would come out loud.
  const numberStyle = depth === 4 ? { opacity: 0.5 } : (styler.token({ types: ["line-number"] }).style ?? NO_STYLE);
  // In `diff-js` the signs are taken out of the code, and a terminal may have no tints to show in their place.
  const showsSigns = !!digits || !!plugins?.includes(diffSigns);
  const lines = mapLines((line, number, ending) => {
    const shownNumber = digits ? `${paint(`${number}`.padStart(digits), numberStyle)} ` : "";
    const gutter = showsSigns ? `${shownNumber}${signOf(line)} ` : "";
    const style = line.types ? ownStyle(styler.line(line).style, styler.plain) : NO_STYLE;
    return gutter + write(groupRanges(line, render), style) + ending;
  });
  return (title ? `${paint(`${title}`, { fontWeight: "bold" })}\n` : "") + lines.join("");
}
