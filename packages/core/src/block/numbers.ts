import type { LayoutOptions } from "./options";

/** Keeps a block that grows past nine lines from shifting. */
export const LEAST_DIGITS = 2;

/** The width of a block's line numbers, or 0 for none. */
export function numberDigits({ lineNumbers, startLine = 1 }: LayoutOptions, lineCount: number): number {
  if (!Number.isSafeInteger(startLine) || startLine < 0) {
    throw new RangeError(`Tintline: startLine must be a whole number from 0, not ${String(startLine)}.`);
  }
  return lineNumbers ? Math.max(LEAST_DIGITS, String(startLine + lineCount - 1).length) : 0;
}
