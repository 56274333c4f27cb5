import { definePurePlugin } from "../pipeline/define-plugin";
import type { Plugin } from "../pipeline/plugin";
import { withMarkStyles } from "./mark-styles";
import { changeSpans, createTypeAdder, type Span, textOf } from "./spans";

/** Which blanks to show. */
export interface WhitespaceOptions {
  /** Every tab. On by default. */
  tabs?: boolean;
  /** The spaces that begin a line. On by default. */
  indentation?: boolean;
  /** The spaces that end a line. Off by default. */
  trailing?: boolean;
}

/** Gives blanks the types `tab` and `space`, which are drawn as a background: the text itself stays as it is. */
export function showWhitespace({ tabs = true, indentation = true, trailing = false }: WhitespaceOptions = {}): Plugin {
  const asTab = createTypeAdder("tab");
  const asSpace = createTypeAdder("space");
  return definePurePlugin({
    theme: withMarkStyles,
    tokens(tokens) {
      const text = textOf(tokens);
      const textStart = text.length - text.trimStart().length;
      const textEnd = text.trimEnd().length;
      const spans: Span[] = [];
      for (const { 0: blanks, index: start } of text.matchAll(/\t| +/g)) {
        const shown = blanks === "\t" ? tabs : (indentation && start < textStart) || (trailing && start >= textEnd);
        if (shown) spans.push({ start, end: start + blanks.length });
      }
      return changeSpans(tokens, spans, (piece) => (piece.content === "\t" ? asTab : asSpace)(piece));
    },
  });
}
