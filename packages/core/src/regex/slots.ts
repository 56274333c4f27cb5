// The scanner's tables are indexed by slot: an ASCII code, BEYOND_ASCII or LINE_END. At the first position of a line,
// where `^` matches, LINE_START is added to it.
export const BEYOND_ASCII = 128;
export const LINE_END = 129;
export const LINE_START = 130;

export const SPACE = 32;
const NO_BREAK_SPACE = 160;

/** Code copied from web pages is often indented with no-break spaces, which must not join words. */
const slotBeyondAscii = (code: number): number => (code === NO_BREAK_SPACE ? SPACE : BEYOND_ASCII);

/** Copying a line into an array of slots first is 8% slower, since regular expressions skip a third of it. */
export function slotAt(text: string, at: number, length: number): number {
  if (at >= length) return LINE_END;
  const code = "".charCodeAt.call(text, at);
  return code < BEYOND_ASCII ? code : slotBeyondAscii(code);
}
