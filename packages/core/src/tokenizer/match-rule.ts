import type { Choice } from "./choices";
import type { CompiledRule } from "./compile";
import { LINE_END, NO_MATCH, SPACE } from "./constants";
import type { Cursor } from "./cursor";
import { line, slots } from "./line-buffer";
import { hasSlot, type Pattern, stickyAt } from "./pattern";
import { isListed } from "./word-list";

export function pastBlanks(from: number): number {
  const codes = slots;
  let at = from;
  while ((codes[at] as number) <= SPACE) at++;
  return at;
}

/** Where the expression's match at `at` ends, or NO_MATCH. */
function run({ text, offset, watcher }: Cursor, pattern: Pattern, at: number): number {
  if (watcher !== undefined) watcher.tried(pattern, at - offset);
  const sticky = stickyAt(pattern, at - offset);
  return sticky.test(text) ? offset + sticky.lastIndex : NO_MATCH;
}

function follows(cursor: Cursor, before: Pattern, at: number): boolean {
  const slot = slots[at] as number;
  if (slot === LINE_END && cursor.watcher !== undefined) cursor.watcher.tried(before, at - cursor.offset);
  return hasSlot(before.possible, slot) && (hasSlot(before.certain, slot) || run(cursor, before, at) !== NO_MATCH);
}

/** Whether a rule that takes a word matches this one. The cheapest test comes first. */
export function matchesWord(
  cursor: Cursor,
  { rule, isCertain }: Choice,
  at: number,
  end: number,
  afterWord: number,
): boolean {
  const { pattern, wordList, before } = rule;
  if (before !== undefined && !follows(cursor, before, afterWord)) return false;
  if (wordList !== undefined) return isListed(wordList, at, end);
  return isCertain === true || run(cursor, pattern as Pattern, at) !== NO_MATCH;
}

/** Where the match of any other rule ends, or NO_MATCH. */
export function matchPattern(cursor: Cursor, { rule, isCertain }: Choice, at: number): number {
  const end = isCertain === true ? Math.min(at + 1, cursor.limit) : run(cursor, rule.pattern as Pattern, at);
  if (end === NO_MATCH || rule.before === undefined) return end;
  return follows(cursor, rule.before, pastBlanks(end)) ? end : NO_MATCH;
}

/** The match and its groups. Matching again is cheaper than making an array for every rule that is tried. */
export function groupsOf({ text, offset }: Cursor, { pattern }: CompiledRule, at: number, end: number): string[] {
  return (pattern && stickyAt(pattern, at - offset).exec(text)) ?? [line.slice(at, end)];
}

export function recalls({ frame }: Cursor, { recall }: CompiledRule, groups: string[]): boolean {
  if (recall === undefined) return true;
  const found = groups[1] ?? (groups[0] as string);
  return recall === "same" ? found === frame.remembered : found.length >= frame.remembered.length;
}
