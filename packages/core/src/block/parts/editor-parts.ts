import { sum } from "./metrics";
import { defineParts } from "./part";

/** What `CodeEditor` adds to a block. */
export const editorParts = /* @__PURE__ */ defineParts(({ right, gutter, textStart }) => {
  const sides = sum(textStart, right);
  return {
    editor: {
      style: {
        display: "grid",
        boxSizing: "border-box",
        // Forced colours take the background away, and show this in its place.
        outline: "1px solid transparent",
        outlineOffset: "-1px",
        scrollPadding: "1em 2ch 1em 10ch",
        cursor: "text",
      },
      when: { "data-disabled": { opacity: 0.6, cursor: "not-allowed" }, hidden: { display: "none" } },
    },
    editorResting: { style: { outline: "2px solid", outlineOffset: "-4px" } },
    /** Added to the `code` element. */
    editorSheet: {
      style: {
        position: "relative",
        // On paper too, the lines stay level with their numbers.
        whiteSpace: "inherit",
        maxWidth: "none",
        // The edge of a token could break a ligature or a kerning pair that the textarea keeps.
        fontVariantLigatures: "none",
        fontFeatureSettings: "normal",
        fontKerning: "none",
        fontSynthesis: "style",
        textSizeAdjust: "100%",
        WebkitTextSizeAdjust: "100%",
      },
      // Each token's width is rounded. With half a column to spare, that never moves a word to the next row.
      // It is a little less than half, because wide characters and emoji often add up to just that.
      when: {
        "data-wrap": {
          minWidth: 0,
          width: `calc(round(down,100% - ${sum(gutter, right)} - .5ch,1ch) + .48ch + ${sides})`,
        },
      },
    },
    editorText: { style: { display: "block" } },
    editorChunk: { style: { display: "block", contain: "layout" } },
    // In a long text, a chunk takes its size from a plain copy, so the browser can skip its colours while they are out of sight.
    editorSpacer: { style: { opacity: 0 } },
    editorColors: { style: { position: "absolute", inset: 0, overflowClipMargin: "2em", contentVisibility: "auto" } },
    editorPlaceholder: { themeKey: "line-number", style: {} },
    /** Holds one `lineNumber` with the numbers of all lines. */
    editorNumbers: { style: { position: "absolute", top: 0, left: textStart } },
    textarea: {
      className: "code-editor-input",
      style: {
        all: "unset",
        position: "absolute",
        top: 0,
        left: textStart,
        // With the right padding, as room for the caret after the longest line.
        width: `calc(100% - ${textStart})`,
        height: "100%",
        overflow: "hidden",
        WebkitTextFillColor: "transparent",
        WebkitUserSelect: "text",
        // Forced colours would put a plate behind the unseen text, over the highlighted one.
        forcedColorAdjust: "preserve-parent-color",
      },
      when: { "data-wrap": { width: `calc(100% - ${sides})` } },
    },
  };
});
