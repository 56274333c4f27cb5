import type { Language, Languages, Token } from "@tintline/core";
import {
  canResume,
  emptyLine,
  plainText,
  scanLine,
  type ScanState,
  splitLines,
  startState,
} from "@tintline/core/internal";

export const PAGE_LINES = 32;

/** How many characters one call of `advance` gets through, give or take a page. */
const SLICE_LENGTH = 100_000;

/** A longer line is plain, and does not affect the lines after it. */
const MOST_LINE_LENGTH = 10_000;

const MOST_KEPT_PAGES = 64;

/** A text that is tokenized only as far as it is looked at. It keeps one state for each page, and few tokens. */
export interface PagedDocument {
  readonly lineCount: number;
  /** The length of the longest line. */
  readonly width: number;
  update(code: string): void;
  /** About how many rows a page has, where lines wrap at so many columns. */
  rowsOf(page: number, columns: number): number;
  /** Works through one slice on the way to a page, and says whether that page can now be highlighted. */
  advance(page: number): boolean;
  /** Plain until `advance` has reached the page. */
  linesOf(page: number): Token[][];
}

const plainLine = (content: string): Token[] => (content ? [{ types: ["plain"], content }] : emptyLine());

export function createPagedDocument(language: Language, languages?: Languages): PagedDocument {
  // A whole-text language cannot resume, and plain text has nothing to pass on.
  const hasState = canResume(language) && language !== plainText;
  const starts: ScanState[] = [startState(language)];
  const kept = new Map<number, Token[][]>();
  let code = "";
  let texts = [""];
  let width = 0;
  let whole: Token[][] | undefined;

  const slice = <Item>(lines: Item[], page: number): Item[] => lines.slice(page * PAGE_LINES, (page + 1) * PAGE_LINES);
  const isReached = (page: number): boolean => !hasState || page < starts.length;

  function scanPage(page: number): { lines: Token[][]; after: ScanState } {
    let after = starts[hasState ? page : 0] as ScanState;
    const lines = slice(texts, page).map((text) => {
      if (text.length > MOST_LINE_LENGTH) return plainLine(text);
      const scanned = scanLine(text, after, languages);
      after = scanned.after;
      return scanned.tokens;
    });
    return { lines, after };
  }

  function tokenizePage(page: number): Token[][] {
    if (!("tokenize" in language) || canResume(language)) return scanPage(page).lines;
    if (code.length <= SLICE_LENGTH) {
      whole ??= language.tokenize(code);
      return slice(whole, page);
    }
    const own = slice(texts, page);
    const isShort = own.every((text) => text.length <= MOST_LINE_LENGTH);
    return isShort ? language.tokenize(own.join("\n")) : own.map(plainLine);
  }

  return {
    get lineCount() {
      return texts.length;
    },
    get width() {
      return width;
    },
    update(next) {
      if (next === code) return;
      // A text that grows is split only from its last line on, unless the cut may be inside a CRLF.
      const hasGrown = next.slice(0, code.length) === code && !code.endsWith("\r");
      const from = hasGrown ? texts.length - 1 : 0;
      const tail = splitLines(hasGrown ? texts[from] + next.slice(code.length) : next);
      let same = from;
      while (same < texts.length && texts[same] === tail[same - from]) same++;
      const firstChanged = Math.floor(same / PAGE_LINES);
      starts.length = Math.min(starts.length, firstChanged + 1);
      for (const page of kept.keys()) if (whole || page >= firstChanged) kept.delete(page);
      code = next;
      texts = texts.slice(0, from).concat(tail);
      whole = undefined;
      width = tail.reduce((most, text) => Math.max(most, text.length), hasGrown ? width : 0);
    },
    rowsOf: (page, columns) =>
      slice(texts, page).reduce((rows, text) => rows + Math.max(Math.ceil(text.length / columns), 1), 0),
    advance(page) {
      let done = 0;
      while (done < SLICE_LENGTH && !isReached(page)) {
        const from = starts.length - 1;
        // An empty line costs something too.
        for (const text of slice(texts, from)) done += Math.min(text.length, MOST_LINE_LENGTH) + 10;
        starts.push(scanPage(from).after);
      }
      return isReached(page);
    },
    linesOf(page) {
      if (!isReached(page)) return slice(texts, page).map(plainLine);
      const lines = kept.get(page) ?? tokenizePage(page);
      // A map lists its keys in the order of insertion, so the first is the one unused for longest.
      kept.delete(page);
      kept.set(page, lines);
      if (kept.size > MOST_KEPT_PAGES) kept.delete(kept.keys().next().value as number);
      return lines;
    },
  };
}
