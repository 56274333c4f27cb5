import { splitWords } from "../words";
import { slotAt } from "./slots";

/** A rule's list of words, in lower case if it folds case. */
export interface WordList {
  /** By `initialOf`. */
  byInitial: (string[] | undefined)[];
  foldsCase: boolean;
}

/** The same for both cases of a letter. */
export const initialOf = (firstSlot: number): number => firstSlot & 31;

/** One of 29 bits, by which most words that are on no list are turned down at once. It ignores letter case. */
export const signatureOf = (lastSlot: number, length: number): number => 1 << (((lastSlot & 31) + length * 7) % 29);

/** The signature of the rest of a word that a rule began, which is on no list. */
export const INSIDE_WORD = 0x20000000;
export const ANY_SIGNATURE = 0x3fffffff;

export function signaturesOf(words: readonly string[]): number {
  let signatures = 0;
  for (const word of words) signatures |= signatureOf(slotAt(word, word.length - 1, word.length), word.length);
  return signatures;
}

export function createWordList(list: string, foldsCase: boolean): WordList {
  const byInitial = Array<string[] | undefined>(32);
  splitWords(foldsCase ? list.toLowerCase() : list).forEach((word) => {
    (byInitial[initialOf(slotAt(word, 0, 1))] ??= []).push(word);
  });
  return { byInitial, foldsCase };
}
