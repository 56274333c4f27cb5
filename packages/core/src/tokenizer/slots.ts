// Tables are indexed by slot: an ASCII code, one of the next two, or any of these plus LINE_START.
export const BEYOND_ASCII = 128;
export const LINE_END = 129;
export const LINE_START = 130;

export const SPACE = 32;
const NO_BREAK_SPACE = 160;

/** To copy a line into an array of slots first is 8% slower: expressions take a third of it unread. */
export function slotAt(text: string, at: number, length: number): number {
  if (at >= length) return LINE_END;
  const code = "".charCodeAt.call(text, at);
  if (code < BEYOND_ASCII) return code;
  // Code copied from web pages is often indented with no-break spaces, which must not join words.
  return code === NO_BREAK_SPACE ? SPACE : BEYOND_ASCII;
}
