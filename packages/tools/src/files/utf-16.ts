// Recognises UTF-16 that has no byte-order mark.
import { isUtf8 } from "node:buffer";
import { TextDecoder } from "@exodus/bytes/encoding.js";

export type Utf16 = "utf-16le" | "utf-16be";

/** What no one types: controls other than blanks and escape, and code points that have no character. */
const NOT_TEXT = /(?![\t-\r\x1b])[\p{Cc}\p{Cn}\p{Co}\uFFFD]/u; // eslint-disable-line no-control-regex

const shareOf = (bytes: Uint8Array, counts: (byte: number, at: number) => boolean): number =>
  bytes.filter(counts).length / bytes.length;

/** Mostly ASCII leaves every other byte zero. */
function byZeros(head: Uint8Array): Utf16 | undefined {
  const zerosOn = (side: number): number => shareOf(head, (byte, at) => byte === 0 && at % 2 === side);
  const [even, odd] = [zerosOn(0), zerosOn(1)];
  if (Math.max(even, odd) <= 1 / 4 || Math.min(even, odd) > 1 / 40) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** Read in pairs, ordinary text with a stray NUL would pass for Chinese. */
function isTextOfSingleBytes(head: Uint8Array, whole: Uint8Array): boolean {
  const hasFewControls = shareOf(head, (byte) => byte < 0x20) < 1 / 4;
  return hasFewControls && (isUtf8(whole) || shareOf(head, (byte) => byte < 0x80) > 0.9);
}

/** Text in any script has blanks or line breaks, and they show in only one byte order. */
function byBlanks(head: Uint8Array): Utf16 | undefined {
  const fitting = (["utf-16le", "utf-16be"] as const).filter((encoding) => {
    // `stream` holds back half a surrogate pair at the end.
    const text = new TextDecoder(encoding).decode(head, { stream: true });
    return /[\t\n\r ]/.test(text) && !NOT_TEXT.test(text);
  });
  return fitting.length === 1 ? fitting[0] : undefined;
}

/** @param head The first of the `whole` bytes, an even number of them. */
export function unmarkedUtf16(head: Uint8Array, whole: Uint8Array): Utf16 | undefined {
  if (whole.length % 2 !== 0 || !head.includes(0)) return undefined;
  return byZeros(head) ?? (isTextOfSingleBytes(head, whole) ? undefined : byBlanks(head));
}

/** One word of Russian in UTF-16 is valid UTF-8 too, but half of it is control characters. */
export const isCleanUtf8 = (head: Uint8Array, whole: Uint8Array): boolean =>
  isUtf8(whole) && !head.some((byte) => byte < 0x80 && NOT_TEXT.test(String.fromCharCode(byte)));
