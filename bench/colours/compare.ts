import { fromVSCodeTheme, type Language, type RuleTheme, tokenize } from "@tintline/core";
import { type BundledTheme, bundledThemes } from "shiki";
import { resolveTheme } from "../../packages/core/src/theme/resolve-theme";
import type { ResolvedStyle } from "../../packages/core/src/theme/theme";
import { referenceColours, referenceOf } from "./reference";

/** One VS Code theme, as each side reads it. */
export interface BothThemes {
  imported: RuleTheme;
  colourOf: (stack: string) => string;
}

/** The non-blank characters that have these types here, and this stack of scopes in VS Code. */
export interface Pairing {
  types: string[];
  stack: string;
  count: number;
  examples: Set<string>;
  /** For each theme, whether the colours agree. */
  agrees: boolean[];
}

export async function loadTheme(name: string): Promise<BothThemes> {
  const load = bundledThemes[name as BundledTheme];
  if (!load) throw new Error(`Shiki has no theme "${name}".`);
  const { default: source } = await load();
  return { imported: fromVSCodeTheme(source), colourOf: referenceColours(source) };
}

/** `#RGB`, `#RRGGBB` and `#RRGGBBAA` in one spelling. */
function spell(colour: string): string {
  const digits = colour.toLowerCase().slice(1);
  return (digits.length < 6 ? digits.replace(/./g, "$&$&") : digits).padEnd(8, "f");
}

async function pairUp(name: string, language: Language, texts: readonly string[]): Promise<Pairing[]> {
  const reference = await referenceOf(name, texts);
  const pairings = new Map<string, Pairing>();
  texts.forEach((code, index) => {
    const lines = code.split("\n");
    const typesByColumn = tokenize(code, language).map((tokens) =>
      tokens.flatMap(({ types, content }) => Array<string[]>(content.length).fill(types)),
    );
    for (const [line, start, length, stack] of reference.texts[index] ?? []) {
      const text = lines[line] as string;
      for (let column = start; column < start + length; column++) {
        const types = typesByColumn[line]?.[column];
        if (!types || (text[column] as string) <= " ") continue;
        const key = `${stack} ${types.join(" ")}`;
        const pairing = pairings.get(key) ?? {
          types,
          stack: reference.stacks[stack] as string,
          count: 0,
          examples: new Set(),
          agrees: [],
        };
        pairings.set(key, pairing);
        pairing.count++;
        if (pairing.examples.size < 2) {
          const end = start + length;
          pairing.examples.add(
            `${text.slice(Math.max(start - 14, 0), start).trimStart()}‹${text.slice(start, end).slice(0, 30)}›${text.slice(end, end + 6)}`,
          );
        }
      }
    }
  });
  return [...pairings.values()];
}

/** Compares the colour of each non-blank character of the texts with VS Code's, under each theme. */
export async function compare(
  name: string,
  language: Language,
  texts: readonly string[],
  themes: readonly BothThemes[],
): Promise<Pairing[]> {
  const pairings = await pairUp(name, language, texts);
  for (const { imported, colourOf } of themes) {
    const { plain, styleOf } = resolveTheme(imported, [language.name, ...(language.aliases ?? [])]);
    const styles = new Map<string[], ResolvedStyle>();
    for (const { types, stack, agrees } of pairings) {
      if (!styles.has(types)) styles.set(types, styleOf(types));
      agrees.push(spell(String(styles.get(types)?.color ?? plain.color)) === spell(colourOf(stack)));
    }
  }
  return pairings;
}
