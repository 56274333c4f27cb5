/** Splits a blank-separated list, the form in which grammars give words, types and marks. */
export const splitWords = (list: string): string[] => list.match(/\S+/g) ?? [];
