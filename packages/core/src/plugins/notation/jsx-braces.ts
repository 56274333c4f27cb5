import type { Token } from "../../token";
import { isBlank, isJsxText } from "../comments";
import { type Span, textOf } from "../spans";

const HAS_JSX = /^(?:[jt]sx|javascript|typescript|mdx|markdown|astro)$/;

/**
 * Makes a function that widens a comment to the braces around it, where they only make it a comment in JSX. A snippet
 * often lacks the outer element, so it is enough that no block, object or attribute's value can begin there.
 */
export function withBraces(tokens: readonly Token[], language: string): (comment: Span) => Span {
  const text = textOf(tokens);
  const tokensByEnd = new Map<number, Token>();
  let offset = 0;
  for (const token of tokens) {
    offset += token.content.length;
    tokensByEnd.set(offset, token);
  }

  function skipBack(from: number): number {
    let at = from;
    while (isBlank(text[at - 1])) at--;
    return at;
  }

  return (comment) => {
    const start = skipBack(comment.start) - 1;
    let end = comment.end;
    while (isBlank(text[end])) end++;
    if (text[start] !== "{" || text[end] !== "}") return comment;
    const codeEnd = skipBack(start);
    const last = text.charAt(codeEnd - 1);
    const followsMarkup = !!tokensByEnd.get(codeEnd)?.types.includes("tag") && /[\w"'>]/.test(last);
    const isLoose = HAS_JSX.test(language) && (/^[;}]?$/.test(last) || followsMarkup);
    return isLoose || isJsxText(tokensByEnd.get(start)) ? { start, end: end + 1 } : comment;
  };
}
