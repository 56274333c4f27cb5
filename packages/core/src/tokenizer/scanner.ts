import { findLanguage } from "../language/find-language";
import type { Languages } from "../language/language";
import { EMBED_DEPTH, MAX_DEPTH, MAX_STALLS } from "../limits";
import type { Token } from "../token";
import { type CompiledGrammar, type CompiledRule, SKIP, wordKey } from "./compile";
import { BYTE_ORDER_MARK, LINE_END, LINE_START, PLAIN_MARK, SLOTS, SPACE } from "./constants";
import { beginLine, finishLine, line, lineLength, paint, slots } from "./line-buffer";
import { type Frame, type ScanState, startState } from "./line-state";
import { matchEnd, verdictAt } from "./pattern";
import { embeddedScope, nestScope, type Scope } from "./scope";

export interface ScannedLine {
  text: string;
  tokens: Token[];
  before: ScanState;
  after: ScanState;
}

/** Tokenizes a line in one forward pass. */
export function scanLine(text: string, before: ScanState, languages: Languages | undefined): ScannedLine {
  beginLine(text);
  // Rules for the start of a line apply after a byte-order mark.
  const offset = lineLength && +("".charCodeAt.call(text, 0) === BYTE_ORDER_MARK);
  if (offset) paint(0, before.frame.scope.types);
  const after = scan(before, offset, lineLength, languages);
  return { text, tokens: finishLine(), before, after };
}

/**
 * Scans part of the line. Rules see that part alone, so an embedded language cannot run past its end.
 * This loop is the hot path: it stays one function, and compares with `undefined`, which is cheaper than a test for truth.
 */
function scan(
  { grammar, frame, mark }: ScanState,
  offset: number,
  limit: number,
  languages: Languages | undefined,
): ScanState {
  const text = limit - offset < lineLength ? line.slice(offset, limit) : line;
  const { isWord } = grammar;
  const codes = slots;
  const codeAtLimit = codes[limit] as number;
  codes[limit] = LINE_END;
  let at = offset;
  let unmatchedFrom = offset;
  let wordEnd = 0;
  let afterWord = 0;
  let key = 0;
  let stalls = 0;
  let symbolEnd = -1;
  const waiting: [CompiledRule, string[] | undefined][] = [];

  position: for (;;) {
    const table = (frame.state.tables[mark] ??= Array<undefined>(SLOTS));
    let code = codes[at] as number;
    let slot = at > offset ? code : code + LINE_START;
    let rules = table[slot];
    if (rules === SKIP) {
      if (at === symbolEnd && code === SPACE) rules = table[(slot = code = codes[++at] as number)];
      if (rules === SKIP && frame.embedded === undefined) paint(at, frame.scope.types);
      while (rules === SKIP) rules = table[(slot = code = codes[++at] as number)];
    }
    if (rules === undefined) {
      table[slot] = grammar.rulesAt(frame.state, mark, slot);
      continue;
    }
    if (code === LINE_END && limit < lineLength) break;

    if (isWord[code] === 1 && at >= wordEnd) {
      for (wordEnd = at + 1; isWord[codes[wordEnd] as number] === 1;) wordEnd++;
      for (afterWord = wordEnd; (codes[afterWord] as number) <= SPACE;) afterWord++;
      key = wordKey(code, codes[wordEnd - 1] as number, wordEnd - at);
    }

    for (let index = 0; index < rules.length; index++) {
      const rule = rules[index] as CompiledRule;
      const { pattern, before } = rule;
      let end = wordEnd;
      let next = afterWord;
      if (pattern === undefined) {
        const bucket = rule.wordBuckets[key];
        if (bucket === undefined) continue;
        const word = "".slice.call(line, at, end);
        if (!bucket.includes(rule.foldsCase ? word.toLowerCase() : word)) continue;
      } else if (rule.takesWord === false) {
        end = offset + matchEnd(pattern, text, at - offset, slot);
        if (end < offset) continue;
        if (before !== undefined) for (next = end; (codes[next] as number) <= SPACE;) next++;
      }
      if (before !== undefined) {
        const nextCode = codes[next] as number;
        if (!(before.verdicts[nextCode] ?? verdictAt(before, nextCode))) continue;
        if (matchEnd(before, text, next - offset, nextCode) < 0) continue;
      }
      if (rule.takesWord === true && pattern !== undefined && matchEnd(pattern, text, at - offset, slot) < 0) continue;

      let groups: string[] | undefined;
      if (rule.needsGroups === true) {
        // Matching again is cheaper than making a match array for every rule that is tried.
        if (pattern) pattern.stickyRegex.lastIndex = at - offset;
        groups = pattern?.stickyRegex.exec(text) ?? [line.slice(at, end)];
        const found = groups[1] ?? (groups[0] as string);
        if (
          rule.recall &&
          (rule.recall === "same" ? found !== frame.remembered : found.length < frame.remembered.length)
        )
          continue;
      }

      if (frame.embedded !== undefined) frame = scanEmbedded(frame, unmatchedFrom, at, languages);
      const previous = frame;
      let { scope } = frame;
      for (let pops = rule.pop; pops-- > 0 && frame.outerFrame !== undefined;) frame = frame.outerFrame;
      if (rule.push !== undefined && rule.ruleOptions.nextLine) waiting.push([rule, groups]);
      else if (rule.push !== undefined && frame.depth < MAX_DEPTH && (end > at || stalls++ < MAX_STALLS)) {
        frame = enter(frame, rule, groups, grammar, languages);
        scope = frame.scope;
      }

      if (rule.lastOuter !== scope) rule.lastInner = nestScope((rule.lastOuter = scope), rule.types);
      const inner = rule.lastInner as Scope;
      if (inner.isComment === false) mark = rule.mark;
      let painted = at;
      if (groups !== undefined) {
        for (const [group, types] of (rule.groupTypes ?? []).entries()) {
          const length = groups[group + 1]?.length ?? 0;
          if (length && painted < end) paint(painted, nestScope(scope, types).types);
          painted += length;
        }
      }
      if (painted < end) paint(painted, inner.types);

      unmatchedFrom = end;
      if (rule.takesBlank === true && scope === frame.scope) symbolEnd = end;
      // With no key, the rest of a word that a rule began is on no list.
      if (end > at) stalls = key = 0;
      // An empty match that stays in its state only leaves its mark.
      else if (frame === previous) continue;
      at = end;
      continue position;
    }

    if (code === LINE_END) break;
    if (frame.embedded === undefined) paint(at, frame.scope.types);
    stalls = 0;
    if (at < wordEnd) {
      at = wordEnd;
      if (frame.scope.isComment === false) mark = PLAIN_MARK;
    } else {
      at++;
    }
  }
  if (frame.embedded !== undefined) frame = scanEmbedded(frame, unmatchedFrom, limit, languages);
  const { scope } = frame;
  for (const [rule, groups] of waiting.reverse()) {
    if (frame.depth < MAX_DEPTH)
      frame = { ...enter({ ...frame, scope }, rule, groups, grammar, languages), outerFrame: frame };
  }
  codes[limit] = codeAtLimit;
  return { grammar, frame, mark };
}

/** Gives the embedded language the text that its host did not match. What a rule leaves of a line is no blank line. */
const scanEmbedded = (frame: Frame, start: number, end: number, languages: Languages | undefined): Frame =>
  start < end || !lineLength ? { ...frame, embedded: scan(frame.embedded as ScanState, start, end, languages) } : frame;

function enter(
  parent: Frame,
  rule: CompiledRule,
  groups: string[] | undefined,
  { source }: CompiledGrammar,
  languages: Languages | undefined,
): Frame {
  const scope = rule.scope ? nestScope(parent.scope, rule.scope) : parent.scope;
  const depth = parent.depth + 1;
  let { remembered } = parent;
  let embedded: ScanState | undefined;
  if (groups) {
    const { remember, embed, namesEmbed } = rule.ruleOptions;
    if (remember !== undefined) remembered = groups[remember] ?? "";
    const language =
      typeof embed === "number" ? findLanguage(groups[embed], languages, source.embeds, [source]) : embed;
    if (language && "states" in language)
      embedded = startState(language, namesEmbed ? embeddedScope(scope, language.name) : scope, depth + EMBED_DEPTH);
  }
  return { outerFrame: parent, state: rule.push as Frame["state"], scope, depth, remembered, embedded };
}
