import { splitWords } from "../words";
import { slotAt } from "../regex/slots";

interface Word {
  /** In lower case, if the grammar folds case. */
  text: string;
  length: number;
  number: number;
  /** The next word with the same signature. */
  next: Word | undefined;
}

/** The words of all lists in a grammar, so that a word in the text is looked up once for all rules. */
export interface Lexicon {
  bySignature: (Word | undefined)[];
  size: number;
  foldsCase: boolean;
}

const SIGNATURES = 512;

/** A word's hash, from its first and last characters and its length. It ignores letter case. */
export const signatureOf = (firstSlot: number, lastSlot: number, length: number): number =>
  ((firstSlot & 31) * 16 + (lastSlot & 31) * 3 + length * 67) & (SIGNATURES - 1);

export const createLexicon = (foldsCase: boolean): Lexicon => ({ bySignature: Array(SIGNATURES), size: 0, foldsCase });

/** Adds the words of a blank-separated list, and returns their numbers. */
export const addWords = (lexicon: Lexicon, list: string): number[] =>
  splitWords(lexicon.foldsCase ? list.toLowerCase() : list).map((text) => {
    const { length } = text;
    const signature = signatureOf(slotAt(text, 0, length), slotAt(text, length - 1, length), length);
    const known = findWord(lexicon, signature, text, 0, length);
    if (known !== undefined) return known;
    lexicon.bySignature[signature] = { text, length, number: lexicon.size, next: lexicon.bySignature[signature] };
    return lexicon.size++;
  });

/** The number of the word from `at` to `end`, if it is on a list. */
export function findWord(
  lexicon: Lexicon,
  signature: number,
  text: string,
  at: number,
  end: number,
): number | undefined {
  for (let word = lexicon.bySignature[signature]; word !== undefined; word = word.next) {
    if (word.length !== end - at) continue;
    const found = "".slice.call(text, at, end);
    if (word.text === (lexicon.foldsCase === true ? "".toLowerCase.call(found) : found)) return word.number;
  }
}
