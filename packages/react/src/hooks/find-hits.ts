export interface Query {
  query?: string | RegExp | null;
  /** Reads a string as a regular expression. */
  regex?: boolean;
  /** `false` by default. A RegExp has its own flags. */
  caseSensitive?: boolean;
}

/** The hits of a search. They are only counted, since a common letter has hundreds of thousands. */
export interface Hits {
  pattern?: RegExp;
  /** For each line, how many hits there are up to its end. */
  totals: number[];
  /** Why the expression is malformed. */
  error?: string;
}

function toPattern(query: string | RegExp, regex = false, caseSensitive = false): RegExp {
  if (typeof query !== "string") return new RegExp(query, `${query.flags.replace(/[gy]/g, "")}g`);
  const flags = caseSensitive ? "g" : "gi";
  if (!regex) return new RegExp(query.replace(/\W/g, "\\$&"), flags);
  try {
    return new RegExp(query, `${flags}u`);
  } catch {
    // Unicode mode refuses some common spellings, such as `\-`.
    return new RegExp(query, flags);
  }
}

/** Searches each line by itself. A match of no text is no hit. */
export function findHits(texts: readonly string[], { query, regex, caseSensitive }: Query): Hits {
  if (!query) return { totals: [] };
  try {
    const pattern = toPattern(query, regex, caseSensitive);
    let total = 0;
    const totals = texts.map((text) => {
      const matches = text.match(pattern);
      if (matches) total += (matches.includes("") ? matches.filter(Boolean) : matches).length;
      return total;
    });
    return { pattern, totals };
  } catch (error) {
    // An expression that is too large fails only when it runs.
    return { totals: [], error: (error as Error).message };
  }
}

/** Of the hit with this index: the index of its line, and how many hits that line has before it. */
export function locateHit({ totals }: Hits, index: number): [line: number, nth: number] {
  const line = totals.findIndex((total) => total > index);
  return [line, index - (totals[line - 1] ?? 0)];
}

/** Where the hits of one line are. */
export const spansOf = (text: string, pattern: RegExp): { start: number; end: number }[] =>
  [...text.matchAll(pattern)].flatMap(({ 0: match, index }) =>
    match ? { start: index, end: index + match.length } : [],
  );
