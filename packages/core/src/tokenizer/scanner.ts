// The tokenizer's main loop. Each step:
// 1. skips the characters at which no rule of the current state can match;
// 2. reads the word there, if one begins, and looks it up once for all rules;
// 3. tries the rules that are left, in order, and applies the first that matches;
// 4. if none matches, skips the word or the character as untyped text.
//
// `takeSteps` is long on purpose. Moving 1 and 2 into functions, with their positions on the cursor, costs a sixth of
// the speed. Booleans are compared with `===`, which V8 compiles to less code than a test for truthiness.
import { MAX_DEPTH, MAX_STALLS } from "../limits";
import { allows, INERT, placeAt } from "./choices";
import type { CompiledRule } from "./compile";
import { NO_MATCH, PLAIN_MARK } from "./constants";
import { BEYOND_ASCII, LINE_END, LINE_START, slotAt, SPACE } from "../regex/slots";
import { createCursor, type Cursor, moveTo, stateAt } from "./cursor";
import { enter, type GrammarState } from "./frame";
import { expectPairs, lineLength, paint } from "./line-buffer";
import { follows, groupsOf, matchPattern, recalls, run } from "./match-rule";
import { findWord, signatureOf } from "./lexicon";
import { nestScope, type Scope } from "./scope";

/** Scans to the end of the cursor's stretch. */
export function scan(cursor: Cursor): void {
  takeSteps(cursor);
  if (cursor.frame.embedded !== undefined) scanEmbedded(cursor, cursor.length);
  if (cursor.waiting !== undefined) enterWaiting(cursor);
}

function takeSteps(cursor: Cursor): void {
  const { grammar, offset, watcher } = cursor;
  // See line-buffer.ts for the template literal.
  const text = `${cursor.text}`;
  const { length } = text;
  const { isWord, lexicon } = grammar;
  let { at } = cursor;
  let wordStart = NO_MATCH;
  let wordEnd = 0;
  let afterWord = 0;
  let slotAfterWord = 0;
  let signature = 0;

  step: for (;;) {
    if (watcher !== undefined && at >= wordEnd) {
      cursor.at = at;
      watcher.beginsStep(Math.max(at, afterWord));
    }
    const { frame, mark } = cursor;
    const { places } = frame.state;
    let code = slotAt(text, at, length);
    let slot = at > 0 ? code : code + LINE_START;
    let place = places[slot];
    if (place === INERT) {
      const from = untypedFrom(cursor, at, code);
      do {
        code = slotAt(text, ++at, length);
        place = places[code];
      } while (place === INERT);
      slot = code;
      if (at > from && frame.embedded === undefined) paint(offset + from, frame.scope.types);
    }
    if (place === undefined) {
      places[slot] = placeAt(grammar, frame.state, slot);
      continue;
    }
    // The end of an embedded stretch is not the end of the line, so no rule is tried there.
    if (code === LINE_END && (place.first === undefined || offset + length < lineLength)) return;

    if (code === BEYOND_ASCII) expectPairs();
    if (isWord[code] === 1 && at >= wordEnd) {
      let last = code;
      for (wordEnd = at + 1; ; wordEnd++) {
        slotAfterWord = slotAt(text, wordEnd, length);
        if (isWord[slotAfterWord] === 0) break;
        last = slotAfterWord;
      }
      afterWord = wordEnd;
      while (slotAfterWord <= SPACE) slotAfterWord = slotAt(text, ++afterWord, length);
      wordStart = at;
      signature = signatureOf(code, last, wordEnd - at);
    }

    const word = at === wordStart ? findWord(lexicon, signature, text, at, wordEnd) : undefined;
    if (word !== undefined) place = place.byWord[word] ??= placeAt(grammar, frame.state, slot, word);

    for (let choice = place.first; choice !== undefined; choice = choice.next) {
      const { marks } = choice;
      if (marks !== undefined && (marks[mark] ??= allows(grammar, choice.rule, mark)) === false) continue;
      let end = wordEnd;
      if (choice.takesWord === true) {
        const { before, toRun } = choice;
        if (before !== undefined && !follows(cursor, before, afterWord, slotAfterWord)) continue;
        if (toRun !== undefined && run(cursor, toRun, at) === NO_MATCH) continue;
      } else {
        end = matchPattern(cursor, choice, at);
        if (end === NO_MATCH) continue;
      }

      const { rule } = choice;
      if (rule.onlyPaints === true && cursor.frame.embedded === undefined) {
        paintToken(cursor, rule, frame.scope, at, end);
        if (end === at) continue;
      } else if (!applyRule(cursor, rule, at, end)) continue;
      if (end > at) cursor.stalls = 0;
      at = end;
      continue step;
    }

    if (code === LINE_END) return;
    if (at === untypedFrom(cursor, at, code) && frame.embedded === undefined) paint(offset + at, frame.scope.types);
    cursor.stalls = 0;
    if (at < wordEnd && frame.scope.isComment === false) cursor.mark = PLAIN_MARK;
    at = Math.max(wordEnd, at + 1);
  }
}

/** Where untyped text at `at` begins. Its first blank may belong to the token before it. */
const untypedFrom = (cursor: Cursor, at: number, code: number): number =>
  at === cursor.joiningBlank && code === SPACE ? at + 1 : at;

function innerScopeOf(rule: CompiledRule, outer: Scope): Scope {
  rule.lastOuter = outer;
  return (rule.lastInner = nestScope(outer, rule.types));
}

function paintToken(cursor: Cursor, rule: CompiledRule, scope: Scope, at: number, end: number): void {
  const inner = rule.lastOuter === scope ? (rule.lastInner as Scope) : innerScopeOf(rule, scope);
  if (inner.isComment === false) cursor.mark = rule.mark;
  if (at >= end) return;
  paint(cursor.offset + at, inner.types);
  if (rule.takesBlank === true && scope === cursor.frame.scope) cursor.joiningBlank = end;
}

/** Returns whether the step is over. After an empty match that changes no state, the next rule is tried. */
function applyRule(cursor: Cursor, rule: CompiledRule, at: number, end: number): boolean {
  const groups = rule.needsGroups === true ? groupsOf(cursor, rule, at, end) : undefined;
  if (groups !== undefined && !recalls(cursor, rule, groups)) return false;
  if (cursor.frame.embedded !== undefined) scanEmbedded(cursor, at);
  const { frame } = cursor;
  const scope = changeState(cursor, rule, groups, end === at);
  paintToken(cursor, rule, scope, groups === undefined ? at : paintGroups(cursor, rule, groups, scope, at, end), end);
  cursor.unmatchedFrom = end;
  return end > at || cursor.frame !== frame;
}

/** Pops and pushes states. Returns the scope for the rule's token: the entered state's, or else the previous one's. */
function changeState(cursor: Cursor, rule: CompiledRule, groups: string[] | undefined, isEmpty: boolean): Scope {
  const { scope } = cursor.frame;
  for (let pops = 0; pops < rule.pop && cursor.frame.outer !== undefined; pops++) cursor.frame = cursor.frame.outer;
  const { frame } = cursor;
  if (rule.push === undefined || frame.depth >= MAX_DEPTH) return scope;
  if (isEmpty && ++cursor.stalls > MAX_STALLS) return scope;
  if (rule.nextLine === true) {
    cursor.waiting = { rule, groups, earlier: cursor.waiting };
    return scope;
  }
  cursor.frame = enter(frame, frame.scope, { rule, groups }, cursor.grammar.source, cursor.languages);
  return cursor.frame.scope;
}

/** Enters the states that waited for the line's end, such as heredocs. The earliest ends up on top, and all get one scope. */
function enterWaiting(cursor: Cursor): void {
  const { scope } = cursor.frame;
  for (let opener = cursor.waiting; opener && cursor.frame.depth < MAX_DEPTH; opener = opener.earlier) {
    cursor.frame = enter(cursor.frame, scope, opener, cursor.grammar.source, cursor.languages);
  }
}

/** Paints each capture group, and returns where the last one ends. */
function paintGroups(
  { offset }: Cursor,
  { groupTypes = [] }: CompiledRule,
  groups: string[],
  scope: Scope,
  start: number,
  end: number,
): number {
  expectPairs();
  let at = start;
  for (let index = 0; index < groupTypes.length && at < end; index++) {
    const length = groups[index + 1]?.length ?? 0;
    if (length > 0) paint(offset + at, nestScope(scope, groupTypes[index] as string).types);
    at += length;
  }
  return at;
}

/** Scans the text that the host did not match with the embedded language. Empty text is scanned only on an empty line. */
function scanEmbedded(cursor: Cursor, end: number): void {
  const { frame, unmatchedFrom, offset } = cursor;
  if (unmatchedFrom >= end && lineLength > 0) return;
  const inner = createCursor(frame.embedded as GrammarState, cursor.languages);
  scan(moveTo(inner, offset + unmatchedFrom, offset + end));
  cursor.frame = { ...frame, embedded: stateAt(inner) };
}
