import type { Language, Languages, WholeTextLanguage } from "../language/language";
import { sameTokens, splitLines, type Token } from "../token";
import { canResume, sameState, scanLine, type ScannedLine, type ScanState, startState, tokensOf } from "./scan-line";

/** A text that changes, tokenized only where it does, and only when its lines are read. */
export interface TokenDocument {
  /** Always equal to `tokenize` on the whole text. A change gives a new array, in which unchanged lines keep their identity. */
  readonly lines: Token[][];
  /** Adds text at the end. A chunk may end anywhere, even inside a CRLF or a surrogate pair. */
  append(text: string): void;
  /** Replaces the whole text. */
  update(code: string): void;
}

/** Tokenizes a line that begins with the text of `earlier`, or returns `undefined` to have it scanned afresh. */
export type ResumeLine = (
  text: string,
  earlier: ScannedLine,
  languages: Languages | undefined,
) => ScannedLine | undefined;

/** For each new line, the old one with the same text. Up to the first change they pair from the top, then from the bottom. */
function pairLines(old: readonly ScannedLine[], texts: readonly string[]): (ScannedLine | undefined)[] {
  let unchanged = 0;
  while (unchanged < texts.length && old[unchanged]?.text === texts[unchanged]) unchanged++;
  return texts.map((text, index) => {
    if (index < unchanged) return old[index];
    const fromBottom = index + old.length - texts.length;
    return fromBottom >= unchanged && old[fromBottom]?.text === text ? old[fromBottom] : undefined;
  });
}

/** Makes an empty document that checks nothing: components show text that is over the size limit as plain text. */
export function openDocument(language: Language, languages?: Languages, resumeLine?: ResumeLine): TokenDocument {
  const start = startState(language);
  const resumes = canResume(language);
  const entries: ScannedLine[] = [];
  let code = "";
  let lines: Token[][] | undefined;
  /** What has been appended since the entries were made, or `undefined` if the text changed in another way. */
  let appended: string | undefined;
  let endsInReturn = false;

  /** Replaces the entries from `from` on. `read` is asked for each line that cannot be reused. */
  function replace(
    from: number,
    texts: string[],
    read: (text: string, before: ScanState, index: number) => ScannedLine,
  ): void {
    const twins = pairLines(entries.splice(from), texts);
    let before = entries.at(-1)?.after ?? start;
    texts.forEach((text, index) => {
      const twin = twins[index];
      const entry = twin && resumes && sameState(twin.before, before) ? twin : read(text, before, index);
      if (twin && sameTokens(twin.tokens, entry.tokens)) entry.tokens = twin.tokens;
      entries.push(entry);
      before = entry.after;
    });
  }

  function readAll(): void {
    const whole = resumes ? undefined : (language as WholeTextLanguage).tokenize(code);
    replace(0, splitLines(code), (text, before, index) =>
      whole ? { text, tokens: whole[index] as Token[], before, after: before } : scanLine(text, before, languages),
    );
    endsInReturn = code.endsWith("\r");
  }

  function readAppended(added: string): void {
    const last = entries.at(-1) as ScannedLine;
    const texts = splitLines(endsInReturn && added.startsWith("\n") ? added.slice(1) : added);
    texts[0] = last.text + texts[0];
    replace(
      entries.length - 1,
      texts,
      (text, before, index) =>
        (index === 0 ? resumeLine?.(text, last, languages) : undefined) ?? scanLine(text, before, languages),
    );
    endsInReturn = added.endsWith("\r");
  }

  function change(next: string, added: string | undefined): void {
    if (added === "") return;
    code = next;
    appended = appended === undefined || added === undefined ? undefined : appended + added;
    lines = undefined;
  }

  return {
    get lines() {
      if (!lines) {
        const added = appended;
        // If a language throws, the next reading starts afresh.
        appended = undefined;
        if (added !== undefined && resumes) readAppended(added);
        else readAll();
        appended = "";
        lines = tokensOf(entries);
      }
      return lines;
    },
    append: (text) => change(code + text, text),
    // `startsWith` is several times slower on a long text.
    update: (next) => change(next, next.slice(0, code.length) === code ? next.slice(code.length) : undefined),
  };
}
