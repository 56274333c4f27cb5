import type { Choice } from "./choices";
import type { CompiledRule } from "./compile";
import { NO_MATCH } from "./constants";
import { LINE_END, slotAt, SPACE } from "../regex/slots";
import type { Cursor } from "./cursor";
import { CERTAIN, type Pattern, POSSIBLE, stickyAt, verdictAt } from "../regex/pattern";

/** Where the expression's match at `at` ends, or NO_MATCH. */
export function run({ text, watcher }: Cursor, pattern: Pattern, at: number): number {
  if (watcher !== undefined) watcher.tried(pattern, at);
  const sticky = stickyAt(pattern, at);
  return sticky.test(text) ? sticky.lastIndex : NO_MATCH;
}

/** Whether `before` matches at `at`, where the character has the slot `slot`. */
export function follows(cursor: Cursor, before: Pattern, at: number, slot: number): boolean {
  const verdict = (before.verdicts[slot] ??= verdictAt(before, slot));
  return verdict === POSSIBLE ? run(cursor, before, at) !== NO_MATCH : verdict === CERTAIN;
}

/** For a rule that matches an expression and not a word: where its match ends, or NO_MATCH. */
export function matchPattern(cursor: Cursor, { toRun, before }: Choice, at: number): number {
  const { text, length } = cursor;
  const end = toRun === undefined ? Math.min(at + 1, length) : run(cursor, toRun, at);
  if (end === NO_MATCH || before === undefined) return end;
  let next = end;
  while (slotAt(text, next, length) <= SPACE) next++;
  const slot = slotAt(text, next, length);
  if (slot === LINE_END) cursor.watcher?.tried(before, next);
  return follows(cursor, before, next, slot) ? end : NO_MATCH;
}

/** The match and its groups. Running the expression again is cheaper than calling `exec` for every rule that is tried. */
export function groupsOf({ text }: Cursor, { pattern }: CompiledRule, at: number, end: number): string[] {
  return (pattern && stickyAt(pattern, at).exec(text)) ?? [text.slice(at, end)];
}

/** Whether the match meets the rule's `recall` condition. */
export function recalls({ frame }: Cursor, { recall }: CompiledRule, groups: string[]): boolean {
  if (recall === undefined) return true;
  const found = groups[1] ?? (groups[0] as string);
  return recall === "same" ? found === frame.remembered : found.length >= frame.remembered.length;
}
