// Resumes within a long line to which text is appended, so that streaming the line is not quadratic.
import type { Languages } from "../language/language";
import type { Token } from "../token";
import { createCursor, type Cursor, stateAt, type Watcher } from "./cursor";
import type { GrammarState } from "./frame";
import { beginLine, finishLine, paint, tokenCount } from "./line-buffer";
import { readsToEnd } from "../regex/reads-to-end";
import { openLine, type ScannedLine } from "./scan-line";
import { scan } from "./scanner";

/** The last step of a line before which no rule looked at the line's end. Appended text changes nothing before it. */
interface Bookmark {
  cursor: Cursor;
  /** The finished tokens before it, and their length. */
  settled: Token[];
  settledLength: number;
  /** The types of the next token, which may still grow. */
  openTypes: string[];
}

export interface GrowingLine extends ScannedLine {
  bookmark?: Bookmark;
}

/** A shorter line is quicker to scan again than to resume. */
const LONG_LINE = 500;

/** Copies a string. A slice would keep its whole version of the line in memory. */
const detach = (text: string): string => ` ${text}`.slice(1);

/** Scans to the end of the line, and keeps a copy of the cursor at the last step that appended text cannot change. */
function scanWatching(start: Cursor, text: string): { after: GrammarState; settled: Cursor; tokensBegun: number } {
  const stretch = text.slice(start.offset);
  let settled = start;
  let tokensBegun = tokenCount;
  // If the line ends in half a surrogate pair, the other half will change that character.
  let hasSeenEnd = /[\ud800-\udbff]/.test(text.at(-1) as string);
  const watcher: Watcher = {
    tried(pattern, at) {
      hasSeenEnd ||= readsToEnd(pattern, stretch, at);
    },
    beginsStep(readTo) {
      hasSeenEnd ||= readTo >= stretch.length;
      // An embedded language gets its text all at once, so nothing inside it is settled.
      if (hasSeenEnd || cursor.frame.embedded !== undefined) return;
      settled = { ...cursor };
      tokensBegun = tokenCount;
    },
  };
  const cursor: Cursor = { ...start, text: stretch, length: stretch.length, watcher };
  scan(cursor);
  return { after: stateAt(cursor), settled, tokensBegun };
}

/** Tokenizes a line that begins with the text of `earlier`, from the last place that the new text cannot affect. */
export function scanGrownLine(text: string, earlier: GrowingLine, languages: Languages | undefined): GrowingLine {
  const { before, bookmark } = earlier;
  if (bookmark) {
    beginLine(text);
    paint(bookmark.settledLength, bookmark.openTypes);
  }
  const start = bookmark?.cursor ?? openLine(text, createCursor(before as GrammarState, languages));
  const { after, settled: cursor, tokensBegun } = scanWatching(start, text);
  const rest = finishLine();
  if (tokensBegun === 0) return { text, tokens: rest, before, after };

  const settled = bookmark?.settled ?? [];
  let settledLength = bookmark?.settledLength ?? 0;
  for (const { types, content } of rest.splice(0, tokensBegun - 1)) {
    settled.push({ types, content: detach(content) });
    settledLength += content.length;
  }
  const openTypes = (rest[0] as Token).types;
  return { text, tokens: settled.concat(rest), before, after, bookmark: { cursor, settled, settledLength, openTypes } };
}

/** Resumes a long line of a grammar. Returns `undefined` for any other line, which the caller scans from its start. */
export const resumeLongLine = (text: string, earlier: ScannedLine, languages?: Languages): ScannedLine | undefined =>
  earlier.text.length >= LONG_LINE && "grammar" in earlier.before ? scanGrownLine(text, earlier, languages) : undefined;
