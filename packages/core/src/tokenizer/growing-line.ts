import type { Languages } from "../language/language";
import type { Token } from "../token";
import type { Cursor, Watcher } from "./cursor";
import type { GrammarState } from "./frame";
import { beginLine, finishLine, paint, tokenCount } from "./line-buffer";
import { readsToEnd } from "./reads-to-end";
import { openLine, type ScannedLine } from "./scan-line";
import { scan } from "./scanner";

/** The last place in a line up to which no rule looked at the line's end, so that more text changes nothing before it. */
interface Bookmark {
  cursor: Cursor;
  /** The finished tokens before it, and their length. */
  settled: Token[];
  settledLength: number;
  /** The types of the token after those, which may yet grow. */
  openTypes: string[];
}

export interface GrowingLine extends ScannedLine {
  bookmark?: Bookmark;
}

/** A shorter line is quicker to scan again than to resume. */
const LONG_LINE = 500;

/** A slice keeps alive the string that it was cut from, and each version of the line is a new one. */
const detach = (text: string): string => ` ${text}`.slice(1);

/** Scans to the end of the line, and notes how things stood at the last step that more text cannot change. */
function scanWatching(start: Cursor, text: string): { after: GrammarState; settled: Cursor; tokensBegun: number } {
  const stretch = text.slice(start.offset);
  let settled = start;
  let tokensBegun = tokenCount;
  // The other half of a surrogate pair changes what the first is.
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
  const after = scan(cursor);
  return { after, settled, tokensBegun };
}

/** Tokenizes a line that begins with the text of `earlier`, from the last place that the new text cannot affect. */
export function scanGrownLine(text: string, earlier: GrowingLine, languages: Languages | undefined): GrowingLine {
  const { before, bookmark } = earlier;
  if (bookmark) {
    beginLine(text);
    paint(bookmark.settledLength, bookmark.openTypes);
  }
  const start = bookmark?.cursor ?? openLine(text, before as GrammarState, languages);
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

/** The same for a long line. For any other it returns `undefined`, to have it scanned afresh. */
export const resumeLongLine = (text: string, earlier: ScannedLine, languages?: Languages): ScannedLine | undefined =>
  earlier.text.length >= LONG_LINE && "grammar" in earlier.before ? scanGrownLine(text, earlier, languages) : undefined;
