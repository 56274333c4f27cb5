import { definePlugin, definePurePlugin } from "../pipeline/define-plugin";
import type { Plugin } from "../pipeline/plugin";
import { withMarkStyles } from "./mark-styles";
import { changeSpans, createTypeAdder, type Span, textOf, wholeCharacterAt } from "./spans";

interface Found extends Span {
  match: RegExpExecArray;
}

export function toSearch(word: string | RegExp): RegExp {
  if (typeof word === "string") return new RegExp(word.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&"), "g");
  if (typeof word?.exec !== "function") throw new TypeError("Tintline: markWord needs a string or a RegExp to find.");
  return new RegExp(word, `${word.flags.replace(/[gy]/g, "")}g`);
}

/** The matches of a global expression that hold any text, widened to whole characters. */
export function findMatches(text: string, search: RegExp): Found[] {
  const spans: Found[] = [];
  for (const match of text.matchAll(search)) {
    const start = wholeCharacterAt(text, match.index);
    const end = wholeCharacterAt(text, match.index + match[0].length);
    if (start < end) spans.push({ start, end, match });
  }
  return spans;
}

/**
 * Adds a type to every occurrence of `word` within a line, across tokens too. The text keeps its other types.
 *
 * @param word A string is found anywhere, also inside a longer word.
 * @param type The theme styles it as any other type. `marked` and `marked-error` have a default style.
 * @param replacement The text to show instead, or a function that makes it from the match.
 */
export function markWord(
  word: string | RegExp,
  type: string = "marked",
  replacement?: string | ((match: RegExpExecArray) => string),
): Plugin {
  const search = toSearch(word);
  const mark = createTypeAdder(type);
  const replace = (match: RegExpExecArray): string =>
    String(typeof replacement === "function" ? replacement(match) : replacement).replace(/\r\n?|\n/g, " ");

  // A function may give another text each time.
  const define = typeof replacement === "function" ? definePlugin : definePurePlugin;
  return define({
    theme: withMarkStyles,
    tokens: (tokens) =>
      changeSpans(tokens, findMatches(textOf(tokens), search), (piece, { match }, isFirst) =>
        mark(replacement === undefined ? piece : { ...piece, content: isFirst ? replace(match) : "" }),
      ),
  });
}
