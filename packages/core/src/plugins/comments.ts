import type { Token } from "../token";
import { type Span, textOf } from "./spans";

/** Consecutive comment tokens. */
export interface Comment extends Span {
  /** Whether braces stand around it only to make it a comment in JSX text. */
  isBraced: boolean;
}

export type Delimiters = readonly [opener: string, closer: string];

/** Tokens say what is a comment. These only tell whether one is empty, or goes on past its line. */
export const BLOCK_DELIMITERS: readonly Delimiters[] = [
  ["/*", "*/"],
  ["<!--", "-->"],
  ["<#", "#>"],
  ["(*", "*)"],
  ["{-", "-}"],
  ["{#", "#}"],
  ["--[[", "]]"],
  ["=begin", "=end"],
];

export const isBlank = (character: string | undefined): boolean => character === " " || character === "\t";

/** Whether two characters would read as one word or one operator. */
export const wouldJoin = (pair: string): boolean => /^(?:[\w$\x80-\uFFFF]{2}|[-+*/&|=<>!?.:%^]{2})$/.test(pair);

const isComment = (token: Token | undefined): boolean => !!token?.types.includes("comment");

export const isJsxText = (token: Token | undefined): boolean =>
  !!token && (token.types.includes("plain-text") || (token.types.includes("tag") && token.content.endsWith(">")));

export function findComments(tokens: readonly Token[]): Comment[] {
  const comments: Comment[] = [];
  let start = 0;
  let first = 0;
  let end = 0;
  tokens.forEach((token, index) => {
    end += token.content.length;
    if (!isComment(token)) {
      start = end;
      first = index + 1;
    } else if (!isComment(tokens[index + 1])) {
      const isBraced = tokens[first - 1]?.content === "{" && tokens[index + 1]?.content === "}";
      comments.push({ start, end, isBraced: isBraced && isJsxText(tokens[first - 2]) });
    }
  });
  return comments;
}

/** The delimiters of the block comment that a line leaves open, given those of the one that was open before it. */
export function commentLeftOpen(tokens: readonly Token[], open: Delimiters | undefined): Delimiters | undefined {
  // An empty line has no token to say that it is inside a comment.
  if (!tokens[0] || tokens[0].empty) return open;
  if (!isComment(tokens.at(-1))) return;
  const text = textOf(tokens);
  const { start } = findComments(tokens).at(-1) as Comment;
  const goesOn = open && !start;
  const pair = goesOn ? open : BLOCK_DELIMITERS.find(([opener]) => text.startsWith(opener, start));
  if (!pair) return;
  const [opener, closer] = pair;
  const inside = goesOn ? text : text.slice(start + opener.length);
  return inside.lastIndexOf(closer) <= inside.lastIndexOf(opener) ? pair : undefined;
}
