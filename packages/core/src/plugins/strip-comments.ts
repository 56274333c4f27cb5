import { definePlugin } from "../pipeline/define-plugin";
import type { Plugin, PluginContext } from "../pipeline/plugin";
import { type Comment, commentLeftOpen, type Delimiters, findComments, isBlank, wouldJoin } from "./comments";
import { changeSpans, type Span, textOf } from "./spans";

interface Cut extends Span {
  /** What keeps the words on either side apart. */
  filler: string;
}

/** What to cut for each comment: the blanks after it go too, and at the end of a line so do those before it. */
function toCuts(comments: readonly Comment[], text: string): Cut[] {
  const cuts: Cut[] = [];
  for (const comment of comments) {
    const braces = comment.isBraced ? 1 : 0;
    let start = comment.start - braces;
    let end = comment.end + braces;
    if (cuts.at(-1)?.end === start) start = (cuts.pop() as Cut).start;
    let after = end;
    while (isBlank(text[after])) after++;
    if (after === text.length) while (isBlank(text[start - 1])) start--;
    if (after === text.length || start === 0 || isBlank(text[start - 1])) end = after;
    cuts.push({ start, end, filler: wouldJoin(text.charAt(start - 1) + text.charAt(end)) ? " " : "" });
  }
  return cuts;
}

/** Removes comments, and the lines that held nothing else. A shebang stays. */
export function stripComments(): Plugin {
  const openComments = new WeakMap<PluginContext, Delimiters | undefined>();
  return definePlugin({
    tokens(tokens, line, context) {
      const open = openComments.get(context);
      if (!tokens.length) return open ? null : tokens;
      openComments.set(context, commentLeftOpen(tokens, open));
      const comments = findComments(tokens);
      if (!comments.length) return tokens;

      const text = textOf(tokens);
      if (line === 1 && text.startsWith("#!")) return tokens;
      const kept = changeSpans(tokens, toCuts(comments, text), (_piece, { filler }, isFirst) => ({
        types: ["plain"],
        content: isFirst ? filler : "",
      }));
      return kept.length ? kept : null;
    },
  });
}
