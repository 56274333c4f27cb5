import { cached } from "../../cached";
import { splitWords } from "../../words";
import type { ScopeRows, Source } from "./scope-table";
import { families } from "./scopes";
import { generalRows, proseRows } from "./scopes/general";

/** A row of the tables, ready to be looked up in a theme. */
export interface Kind {
  types: string[];
  /** The theme key that styles this kind and spares the kinds before it. */
  key: string;
  /** The whole stack of scopes. */
  scopes: string[];
  isProse: boolean;
}

function stackOf(row: string, [root, suffix]: Source): string[] {
  return [root, ...splitWords(row).map((scope) => (suffix ? `${scope}.${suffix}` : scope))];
}

/** Shortest first, so that a kind comes after those that it refines. */
function kindsOf(ownRows: ScopeRows, source: Source): Kind[] {
  const rows = Object.entries({ ...generalRows, ...proseRows, ...ownRows })
    .map(([name, row]) => ({
      types: splitWords(name),
      scopes: stackOf(row, source),
      // The `url` of a stylesheet is code, and must not keep the underline of a link.
      isProse: name in proseRows && !row.includes("meta.function."),
    }))
    .sort((a, b) => a.types.length - b.types.length);

  const singleKeys = new Set<string>();
  const chains: string[][] = [];
  return rows.map((row) => {
    const innermost = row.types.at(-1) as string;
    // A chained key beats every single one.
    const isUnderChain = chains.some((chain) => chain.every((type) => row.types.includes(type)));
    if (singleKeys.has(innermost) || isUnderChain) {
      chains.push(row.types);
      return { ...row, key: row.types.join(".") };
    }
    singleKeys.add(innermost);
    return { ...row, key: innermost };
  });
}

export const generalKinds = (): Kind[] => kindsOf({}, ["source", ""]);

/** All kinds of token in each language that has rows of its own. */
export function kindsByLanguage(): [language: string, kinds: Kind[]][] {
  const sources = new Map(families.flatMap((family) => Object.entries(family.sources ?? {})));
  const rowsByLanguage = new Map<string, ScopeRows>();
  for (const { languages, rows } of families.flatMap((family) => family.tables)) {
    for (const language of splitWords(languages))
      Object.assign(
        // Plain text has the language's root scope, which some themes colour.
        cached(rowsByLanguage, language, () => ({ plain: "" })),
        rows,
      );
  }
  return [...rowsByLanguage].map(([language, rows]) => [
    language,
    kindsOf(rows, sources.get(language) ?? [`source.${language}`, language]),
  ]);
}
