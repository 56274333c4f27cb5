import { findLanguage } from "../language/find-language";
import type { Languages } from "../language/language";
import { EMBED_DEPTH, MAX_DEPTH, MAX_STALLS } from "../limits";
import { emptyLine, type Token } from "../token";
import { type CompiledGrammar, type CompiledRule, PLAIN_MARK, wordKey } from "./compile";
import { type Frame, type ScanState, startState } from "./line-state";
import { canStart, LINE_END, LINE_START, matchEnd, type Pattern, slotAt, SPACE } from "./pattern";
import { nestScope, type Scope } from "./scope";

const BYTE_ORDER_MARK = "\uFEFF";

/** Tokenizes one line after another, in one forward pass over each. */
export class Scanner {
  /** Where the last line ended. Set it to resume elsewhere. */
  state: ScanState;
  #languages: Languages | undefined;
  #line = "";
  /** Reused for every line; a line gets an exact copy, which holds less memory than an array that has grown. */
  #tokens: Token[] = [];
  #count = 0;
  /** The token that is being built. */
  #start = 0;
  #types: string[] = [];

  constructor(state: ScanState, languages?: Languages) {
    this.state = state;
    this.#languages = languages;
  }

  scanLine(line: string): Token[] {
    this.#line = line;
    this.#count = this.#start = 0;
    this.#types = this.state.frame.scope.types;
    this.state = this.#scan(this.state, +line.startsWith(BYTE_ORDER_MARK), line.length);
    this.#paint(line.length, []);
    return line ? this.#tokens.slice(0, this.#count) : emptyLine();
  }

  /** Gives `types` to the text from `at` on. Working by offsets alone, no grammar can lose or repeat text. */
  #paint(at: number, types: string[]): void {
    if (types === this.#types) return;
    const line = this.#line;
    // A token never ends between the halves of a surrogate pair.
    if (at < line.length && line.charCodeAt(at) >> 10 === 0x37) at++;
    if (at > this.#start) {
      const last = this.#count ? this.#tokens[this.#count - 1] : undefined;
      const content = line.slice(this.#start, at);
      if (last?.types === this.#types) last.content += content;
      else this.#tokens[this.#count++] = { types: this.#types, content };
      this.#start = at;
    }
    this.#types = types;
  }

  /** Scans part of the line. Rules see that part alone, so an embedded language cannot run past its end. */
  #scan({ grammar, frame, mark }: ScanState, offset: number, limit: number): ScanState {
    const text = this.#line.slice(offset, limit);
    const { isWord } = grammar;
    let at = 0;
    let wordEnd = 0;
    let key = 0;
    let unmatchedFrom = 0;
    let stalls = 0;

    position: for (;;) {
      const code = slotAt(text, at);
      if (code === LINE_END && limit < this.#line.length) break;
      if (at >= wordEnd && isWord[code]) {
        for (wordEnd = at + 1; isWord[slotAt(text, wordEnd)];) wordEnd++;
      }
      const slot = at ? code : code + LINE_START;
      const rules = frame.state.tables[mark]?.[slot] ?? grammar.rulesAt(frame.state, mark, slot);
      if (rules.length && at < wordEnd) key = wordKey(text, at, wordEnd);

      for (let index = 0; index < rules.length; index++) {
        const rule = rules[index] as CompiledRule;
        const { pattern } = rule;
        let end = wordEnd;
        if (rule.takesWord) {
          if (rule.before && !follows(rule.before, text, end)) continue;
          if (pattern ? matchEnd(pattern, text, at, code) < 0 : !isListed(rule.words[key], grammar, text, at, end))
            continue;
        } else {
          end = matchEnd(pattern as Pattern, text, at, code);
          if (end < 0 || (rule.before && !follows(rule.before, text, end))) continue;
        }
        const groups = rule.needsGroups ? groupsAt(pattern, text, at, end) : undefined;
        if (rule.recall && !recalls(rule, groups as string[], frame.remembered)) continue;

        if (frame.embedded) frame = this.#scanEmbedded(frame, offset + unmatchedFrom, offset + at);
        const previous = frame;
        let { scope } = frame;
        for (let pops = rule.pop; pops-- && frame.parent;) frame = frame.parent;
        if (rule.push && frame.depth < MAX_DEPTH && (end > at || stalls++ < MAX_STALLS)) {
          frame = this.#enter(frame, rule, groups, grammar);
          scope = frame.scope;
        }

        if (rule.lastOuter !== scope) rule.lastInner = nestScope((rule.lastOuter = scope), rule.types);
        const inner = rule.lastInner as Scope;
        if (!inner.isComment) mark = rule.mark;
        let painted = at;
        if (rule.groupTypes)
          painted = this.#paintGroups(rule.groupTypes, groups as string[], scope, offset + at, offset + end) - offset;
        if (painted < end) this.#paint(offset + painted, inner.types);

        unmatchedFrom = end;
        if (end > at) stalls = 0;
        // An empty match that stays in its state only leaves its mark.
        else if (frame === previous) continue;
        at = end;
        continue position;
      }

      if (code === LINE_END) break;
      if (!frame.embedded) this.#paint(offset + at, frame.scope.types);
      stalls = 0;
      if (at < wordEnd) {
        at = wordEnd;
        if (!frame.scope.isComment) mark = PLAIN_MARK;
      } else {
        at++;
      }
    }
    if (frame.embedded) frame = this.#scanEmbedded(frame, offset + unmatchedFrom, limit);
    return { grammar, frame, mark };
  }

  #scanEmbedded(frame: Frame, start: number, end: number): Frame {
    // What is left of a line after a rule of the host is no blank line.
    return start < end || !this.#line
      ? { ...frame, embedded: this.#scan(frame.embedded as ScanState, start, end) }
      : frame;
  }

  /** Returns where the last group ends. */
  #paintGroups(types: readonly string[], groups: string[], scope: Scope, at: number, end: number): number {
    for (let group = 0; group < types.length && at < end; group++) {
      const length = groups[group + 1]?.length ?? 0;
      if (length) this.#paint(at, nestScope(scope, types[group] as string).types);
      at += length;
    }
    return at;
  }

  #enter(parent: Frame, rule: CompiledRule, groups: string[] | undefined, { source }: CompiledGrammar): Frame {
    const scope = rule.scope ? nestScope(parent.scope, rule.scope) : parent.scope;
    const { depth } = parent;
    let { remembered } = parent;
    let embedded: ScanState | undefined;
    if (groups) {
      const { remember, embed } = rule.options;
      if (remember !== undefined) remembered = groups[remember] ?? "";
      const language =
        typeof embed === "number" ? findLanguage(groups[embed], this.#languages, source.embeds, [source]) : embed;
      if (language && "states" in language) embedded = startState(language, scope, depth + EMBED_DEPTH);
    }
    return { parent, state: rule.push as Frame["state"], scope, depth: depth + 1, remembered, embedded };
  }
}

function follows(pattern: Pattern, text: string, at: number): boolean {
  let code = slotAt(text, at);
  while (code <= SPACE) code = slotAt(text, ++at);
  return canStart(pattern, code) && matchEnd(pattern, text, at, code) >= 0;
}

function isListed(
  bucket: string[] | undefined,
  { source }: CompiledGrammar,
  text: string,
  at: number,
  end: number,
): boolean {
  if (!bucket) return false;
  const word = text.slice(at, end);
  return bucket.includes(source.ignoreCase ? word.toLowerCase() : word);
}

/** Matching again is cheaper than making a match array for every rule that is tried. */
function groupsAt(pattern: Pattern | undefined, text: string, at: number, end: number): string[] {
  if (pattern) pattern.regex.lastIndex = at;
  return pattern?.regex.exec(text) ?? [text.slice(at, end)];
}

function recalls({ recall }: CompiledRule, groups: string[], remembered: string): boolean {
  const found = groups[1] ?? (groups[0] as string);
  return recall === "same" ? found === remembered : found.length >= remembered.length;
}
