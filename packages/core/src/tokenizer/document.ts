import { plainText } from "../language/find-language";
import type { Language, Languages } from "../language/language";
import { splitLines, type Token } from "../token";
import { sameState, startState } from "./line-state";
import { scanLine, type ScannedLine } from "./scanner";

/** A text that changes, tokenized only where it does. */
export interface TokenDocument {
  /** Always equal to `tokenize` on the whole text. A change gives a new array, in which unchanged lines keep their identity. */
  readonly lines: Token[][];
  /** Adds text at the end. A chunk may end anywhere, even inside a CRLF or a surrogate pair. */
  append(text: string): void;
  /** Replaces the whole text. */
  update(code: string): void;
}

/** For two readings of the same text, which cannot differ in length alone. */
const sameTokens = (a: Token[], b: Token[]): boolean =>
  a === b ||
  a.every(({ types, content }, index) => {
    const other = b[index] as Token;
    return content === other.content && (types === other.types || `${types}` === `${other.types}`);
  });

/** Makes an empty document that checks nothing: components show text that is over the size limit as plain text. */
export function openDocument(language: Language, languages?: Languages): TokenDocument {
  const start = startState("tokenize" in language ? plainText : language);
  const entries: ScannedLine[] = [];
  let code = "";
  let endsInReturn = false;
  let lines: Token[][] | undefined;

  /** Takes on `next`, of which `tail` is the part from line `from` on. */
  function replace(next: string, from: number, tail: string): void {
    const whole = "tokenize" in language ? language.tokenize(next) : undefined;
    const texts = splitLines(whole ? next : tail);
    const old = entries.splice(whole ? 0 : from);
    // Up to the first changed line, old and new lines pair up from the top; after it, from the bottom.
    let unchanged = 0;
    while (unchanged < texts.length && old[unchanged]?.text === texts[unchanged]) unchanged++;

    let before = entries.at(-1)?.after ?? start;
    texts.forEach((text, index) => {
      const fromBottom = index + old.length - texts.length;
      const paired = index < unchanged ? old[index] : fromBottom < unchanged ? undefined : old[fromBottom];
      const same = paired?.text === text ? paired : undefined;
      const entry = same && !whole && sameState(same.before, before) ? same : scanLine(text, before, languages);
      if (whole) entry.tokens = whole[index] as Token[];
      if (same && sameTokens(same.tokens, entry.tokens)) entry.tokens = same.tokens;
      entries.push(entry);
      before = entry.after;
    });
    code = next;
    endsInReturn = tail.endsWith("\r");
    lines = undefined;
  }

  function append(text: string): void {
    if (!text) return;
    const last = entries.length - 1;
    replace(code + text, last, (entries[last] as ScannedLine).text + (endsInReturn ? text.replace(/^\n/, "") : text));
  }

  replace("", 0, "");
  return {
    get lines() {
      return (lines ??= entries.map((entry) => entry.tokens));
    },
    append,
    update(next) {
      if (next.startsWith(code)) append(next.slice(code.length));
      else replace(next, 0, next);
    },
  };
}
