import { inPrint, WRAPPED } from "../print";
import { negative, sum } from "./metrics";
import { defineParts, UNSELECTABLE } from "./part";

/** Firefox would copy a line break for a float that can be selected, and begins no selection on one that cannot. */
const OUTSIDE_THE_TEXT = { userSelect: "none", pointerEvents: "none" };

/** Where React can measure it, this variable holds the width of a `pre` that has an app's element as a note. */
export const VIEW_WIDTH = "--tl-view";

/**
 * The code and its lines.
 *
 * The `code` element reaches back over the left padding of the `pre`, and each line has that padding again, so that a
 * line's background runs from edge to edge. The gutter lies in the line's padding too, which keeps tab stops in step with
 * the text. Numbers and signs float out into it, with margins that add up to no width.
 */
export const codeParts = /* @__PURE__ */ defineParts((metrics) => {
  const { top, right, bottom, left, digits, gutter, sign, textStart, font, fontSize, textFont, pin } = metrics;
  const linePadding = `0 ${right} 0 ${textStart}`;
  return {
    root: {
      themeKey: "plain",
      style: { borderRadius: metrics.radius, fontFamily: font, fontSize, lineHeight: metrics.lineHeight },
    },
    pre: {
      style: {
        padding: `${top} 0 ${bottom} ${left}`,
        overflow: "auto",
        whiteSpace: "pre",
        tabSize: 4,
        direction: "ltr",
        textAlign: "left",
      },
      when: { "data-wrap": { whiteSpace: "pre-wrap", overflowWrap: "anywhere" } },
    },
    code: {
      className: "code-lines",
      // `all` undoes whatever the page does to code in a paragraph.
      style: {
        all: "unset",
        display: "block",
        width: "max-content",
        minWidth: sum("100%", left),
        marginLeft: negative(left),
      },
      inline: {
        ...Object.fromEntries(Object.entries(WRAPPED).map(([name, value]) => [name, inPrint(value)])),
        // An inline gutter has its own cover, which a stylesheet on the same page must not paint over.
        "--tl-uncovered": "none",
      },
      when: { "data-wrap": { width: "auto", whiteSpace: "inherit", overflowWrap: "inherit" } },
    },
    chunk: {
      style: { display: "block" },
      // Plain text that waits for its colours is not laid out until it is near.
      when: { "data-plain": { contentVisibility: "auto", containIntrinsicSize: "var(--tl-size)" } },
    },
    line: {
      className: "token-line",
      style: { display: "block", padding: linePadding },
      // The colour keeps out the stylesheet of another theme on the same page.
      inline: { color: "inherit" },
    },
    /** Several lines as one text. */
    plainLines: { style: { display: "block", padding: linePadding } },
    lineNumber: {
      className: "line-number",
      themeKey: "line-number",
      style: {
        ...OUTSIDE_THE_TEXT,
        // `useLineSelection` sets the variable on its block.
        pointerEvents: "var(--tl-pick,none)",
        WebkitUserSelect: "none",
        float: "left",
        boxSizing: "content-box",
        width: digits,
        marginLeft: negative(textStart),
        padding: `0 ${sign} 0 ${left}`,
        whiteSpace: "pre",
        textAlign: "right",
        ...pin(negative(left)),
      },
    },
    // A sign is a list marker: text that is printed and read aloud, but never selected or copied.
    sign: {
      style: {
        ...OUTSIDE_THE_TEXT,
        float: "left",
        display: "list-item",
        width: sign,
        marginLeft: negative(sign),
        listStylePosition: "inside",
        textAlign: "center",
        ...pin(sum(gutter, negative(sign))),
      },
    },
    /** The blanks before a long first word of a wrapped line. */
    indent: { style: { whiteSpace: "pre" } },
    link: { style: { color: "inherit" } },
    // Docs sites style `details` and `summary` for their prose.
    foldedLines: { style: { display: "block", margin: 0, padding: 0, border: 0, background: "none" } },
    fold: {
      themeKey: "code-fold",
      style: {
        ...UNSELECTABLE,
        display: "block",
        margin: 0,
        padding: linePadding,
        fontWeight: "inherit",
        lineHeight: 1.85,
        cursor: "pointer",
        outlineOffset: "-2px",
      },
    },
    // The label takes over the marker of the `summary`, which turns as the fold opens.
    foldLabel: {
      style: {
        position: "sticky",
        left: 0,
        display: "list-item",
        width: "fit-content",
        listStyle: "inherit",
        fontFamily: textFont,
        fontSize: ".86em",
      },
    },
    noteRow: {
      style: {
        ...UNSELECTABLE,
        position: "sticky",
        left: gutter,
        display: "block",
        width: "fit-content",
        // Where the code scrolls, the line may be much wider than the screen.
        maxWidth: "min(64ch,70vw)",
        boxSizing: "border-box",
        padding: ".2em 0 .4em min(var(--tl-indent,0ch),12vw)",
        textIndent: 0,
        whiteSpace: "normal",
      },
      // An app's element gets as much of the line as is in view, and adds nothing to its width.
      when: {
        "data-element": {
          width: "auto",
          maxWidth: `calc(var(${VIEW_WIDTH},min(80ch,90vw)) - ${sum(textStart, right)})`,
          padding: ".2em 0 .4em",
          contain: "inline-size",
        },
      },
    },
    note: {
      themeKey: "code-note",
      style: {
        display: "block",
        padding: ".25em .75em",
        borderRadius: "2px 8px 8px",
        fontFamily: textFont,
        fontSize: ".9em",
        overflowWrap: "anywhere",
        unicodeBidi: "plaintext",
      },
    },
    virtual: { style: { boxSizing: "border-box", maxHeight: "100vh" } },
    inlineCode: {
      className: "code-inline",
      themeKey: "plain",
      style: {
        margin: 0,
        padding: ".15em .4em",
        borderRadius: "4px",
        fontFamily: font,
        fontSize: ".875em",
        whiteSpace: "pre-wrap",
        overflowWrap: "break-word",
        direction: "ltr",
        unicodeBidi: "isolate",
        WebkitBoxDecorationBreak: "clone",
        boxDecorationBreak: "clone",
      },
    },
  };
});
