import type { PartTable } from "../block/parts";
import { partsCss } from "./parts-css";

/** What the editor adds to the layout of a block. It is here because `toCss` writes it. */
export const EDITOR_PARTS = {
  "code-editor": {
    display: "grid",
    boxSizing: "border-box",
    // Forced colours take the background away, and show this in its place.
    outline: "1px solid transparent",
    outlineOffset: "-1px",
    scrollPadding: "1em 2ch 1em 10ch",
    cursor: "text",
  },
  "code-editor-resting": { outline: "2px solid", outlineOffset: "-4px" },
  "code-editor-disabled": { opacity: 0.6, cursor: "not-allowed" },
  "code-editor-hidden": { display: "none" },
  // The edge of a token could break a ligature or a kerning pair that the textarea keeps.
  "code-editor-sheet": {
    position: "relative",
    // On paper too, its lines stay level with their numbers.
    whiteSpace: "inherit",
    maxWidth: "none",
    fontVariantLigatures: "none",
    fontFeatureSettings: "normal",
    fontKerning: "none",
    fontSynthesis: "style",
    textSizeAdjust: "100%",
    WebkitTextSizeAdjust: "100%",
  },
  // Each token's width is rounded. With half a column to spare, that never moves a word to the next row.
  // It is a little less than half, because wide characters and emoji often add up to just that.
  "code-editor-sheet-wrapped": { minWidth: 0, width: "calc(round(down,100% - .5ch,1ch) + .48ch)" },
  "code-editor-text": { display: "block" },
  "code-editor-chunk": { display: "block", contain: "layout" },
  // In a long text, a chunk takes its size from a plain copy, so the browser can skip its colours while they are out of sight.
  "code-editor-spacer": { display: "block", opacity: 0 },
  "code-editor-colors": {
    position: "absolute",
    // It clips what it holds, so it reaches over the widest gutter.
    inset: "0 0 0 -12ch",
    paddingLeft: "12ch",
    overflowClipMargin: "2em",
    contentVisibility: "auto",
  },
  "code-editor-numbers": { position: "absolute", top: 0, right: "calc(100% + 2ch)", textAlign: "right" },
  "code-editor-input": {
    all: "unset",
    position: "absolute",
    top: 0,
    left: 0,
    width: "100%",
    height: "100%",
    overflow: "hidden",
    WebkitTextFillColor: "transparent",
    WebkitUserSelect: "text",
    // Forced colours would put a plate behind the unseen text, over the highlighted one.
    forcedColorAdjust: "preserve-parent-color",
  },
  // Room for the caret after the longest line.
  "code-editor-input-unwrapped": { width: "calc(100% + 2ch)" },
} satisfies PartTable;

/** The parts as rules, with those that keep a theme's stylesheet from moving the text away from the caret. */
export function editorCss(prefix: string): string {
  const text = `.${prefix}code-editor-text`;
  const forced = (value: string, ...names: string[]): string =>
    names.map((name) => `${name}:${value}!important`).join(";");
  const inherited = forced("inherit", "font-family", "font-size", "letter-spacing", "word-spacing", "text-transform");
  return (
    partsCss(EDITOR_PARTS, prefix) +
    [
      `${text} *{${inherited};${forced("0", "border")}}`,
      `${text} .${prefix}token-line :not([data-number],.${prefix}code-sign){${forced("0", "margin", "padding", "line-height")};${forced("inline", "display")}}`,
      `${text} .${prefix}code-editor-regular{${forced("inherit", "font-weight", "font-style")}}\n`,
    ].join("\n")
  );
}
