import type { Pairing } from "./compare";

const STACKS_SHOWN = 4;
const SCOPES_SHOWN = 3;

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/** Characters in another colour, as a mean over the themes. */
export const lostIn = (pairings: readonly Pairing[]): number =>
  sum(pairings.map(({ count, agrees }) => (count * agrees.filter((agree) => !agree).length) / agrees.length));

export const countIn = (pairings: readonly Pairing[]): number => sum(pairings.map(({ count }) => count));

function worstGroups(
  pairings: readonly Pairing[],
  keyOf: (pairing: Pairing) => string,
  most: number,
): [string, Pairing[]][] {
  const groups = new Map<string, Pairing[]>();
  for (const pairing of pairings) {
    const key = keyOf(pairing);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(pairing);
  }
  return [...groups]
    .filter(([, group]) => lostIn(group) > 0)
    .sort(([, a], [, b]) => lostIn(b) - lostIn(a))
    .slice(0, most);
}

const innerScopes = ({ stack }: Pairing): string => stack.split(" ").slice(-SCOPES_SHOWN).join(" ");

/** The lists of types that lose most, each with the scopes that VS Code has where it does. Shares are of the whole text. */
export function explain(pairings: readonly Pairing[], most: number): string[] {
  const percent = (count: number): string => `${((100 * count) / countIn(pairings)).toFixed(2)}%`;
  const loss = (group: Pairing[]): string => `loses ${percent(lostIn(group))} of ${percent(countIn(group))}`;
  return worstGroups(pairings, ({ types }) => types.join(" "), most).flatMap(([types, group]) => [
    `  [${types}] ${loss(group)}`,
    ...worstGroups(group, innerScopes, STACKS_SHOWN).map(([scopes, alike]) => {
      const examples = alike.sort((a, b) => b.count - a.count).flatMap((pairing) => [...pairing.examples]);
      return `      ${loss(alike)}: ${scopes}   ${examples.slice(0, 2).join("   ")}`;
    }),
  ]);
}
