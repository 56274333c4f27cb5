import type { Language, Languages } from "../language/language";
import { splitLines, type Token } from "../token";
import { resumeLongLine } from "./growing-line";
import { replaceLines, rescan } from "./rescan";
import { canResume, scanLine, type ScannedLine, tokensOf } from "./scan-line";

/** A changing text. Only the changed lines are tokenized again, and only when `lines` is read. */
export interface TokenDocument {
  /** Always equal to `tokenize` on the whole text. A change gives a new array, in which unchanged lines keep their identity. */
  readonly lines: Token[][];
  /** Adds text at the end. A chunk may end anywhere, even inside a CRLF or a surrogate pair. */
  append(text: string): void;
  /** Replaces the whole text. */
  update(code: string): void;
}

/** Makes an empty document with no size limit, for components, which show text over the limit as plain text. */
export function openDocument(language: Language, languages?: Languages): TokenDocument {
  const entries: ScannedLine[] = [];
  let code = "";
  let lines: Token[][] | undefined;
  /** What has been appended since the entries were made, or `undefined` if the text changed in another way. */
  let appended: string | undefined;
  let endsInReturn = false;

  function readAll(): void {
    rescan(entries, code, language, languages);
    endsInReturn = code.endsWith("\r");
  }

  function readAppended(added: string): void {
    const last = entries.at(-1) as ScannedLine;
    const texts = splitLines(endsInReturn && added.startsWith("\n") ? added.slice(1) : added);
    texts[0] = last.text + texts[0];
    replaceLines(
      entries,
      entries.length - 1,
      texts,
      language,
      (text, before, index) =>
        (index === 0 ? resumeLongLine(text, last, languages) : undefined) ?? scanLine(text, before, languages),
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
        if (added !== undefined && canResume(language)) readAppended(added);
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

/** Makes a function that tokenizes one version of a text after another. Unchanged lines keep their identity. */
export function createReader(language: Language, languages?: Languages): (code: string) => Token[][] {
  const document = openDocument(language, languages);
  return (code) => {
    document.update(code);
    return document.lines;
  };
}
