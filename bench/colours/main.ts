// The share of non-blank characters that get VS Code's colour under an imported VS Code theme.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { allLanguages } from "@tintline/languages/all";
import { bundledThemes } from "shiki";
import { CORPUS_LANGUAGES } from "../corpus-tools/languages";
import { CORPUS_DIR, HELD_OUT_DIR, HELD_OUT_SNIPPETS_DIR, readCorpus, SNIPPETS_DIR } from "../corpus-tools/read";
import { mean, startTable } from "../corpus-tools/table";
import { type BothThemes, compare, loadTheme, type Pairing } from "./compare";
import { countIn, explain, lostIn } from "./explain";

const USAGE = `Usage: pnpm colours [options] [LANGUAGE...]
  --set A,B      files, snippets, held-out or held-out-snippets; the first two by default
  --themes A,B   names of Shiki's themes, or "six" (the default), "many" or "all"
  --explain N    list the N kinds of token that lose most, with the scopes that VS Code has there`;

const SETS: Record<string, string> = {
  files: CORPUS_DIR,
  snippets: SNIPPETS_DIR,
  "held-out": HELD_OUT_DIR,
  "held-out-snippets": HELD_OUT_SNIPPETS_DIR,
};

const SIX = "dark-plus,github-dark,github-light-default,one-dark-pro,dracula,catppuccin-mocha";
const THEME_LISTS: Record<string, string> = {
  six: SIX,
  many: `${SIX},nord,tokyo-night,vitesse-dark,rose-pine,monokai,night-owl,material-theme,solarized-light,min-light,ayu-dark`,
  all: Object.keys(bundledThemes).join(),
};

const MOST_CHARACTERS = 120_000;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    set: { type: "string", default: "files,snippets" },
    themes: { type: "string", default: "six" },
    explain: { type: "string", default: "0" },
    help: { type: "boolean" },
  },
});
const sets = values.set.split(",");
if (values.help || !sets.every((set) => set in SETS)) {
  console.log(USAGE);
  process.exit(values.help ? 0 : 1);
}

/** Files are sorted by package, so an even spread of them is taken. */
function textsOf(name: string, directory: string): string[] {
  if (!existsSync(join(directory, name))) return [];
  const texts = (readCorpus([name], directory).get(name) ?? []).map(({ code }) => code);
  const share = MOST_CHARACTERS / texts.join("").length;
  return texts.filter((_, index) => Math.floor((index + 1) * share) > Math.floor(index * share));
}

async function measure(name: string, set: string, themes: BothThemes[]): Promise<Pairing[]> {
  const language = await allLanguages.load(name);
  if (!language) throw new Error(`There is no language "${name}".`);
  const texts = textsOf(name, SETS[set] as string);
  return texts.length > 0 ? compare(name, language, texts, themes) : [];
}

const themes = await Promise.all((THEME_LISTS[values.themes] ?? values.themes).split(",").map(loadTheme));
const printRow = startTable(["Language", ...sets.map((set) => `${set} %`)], 14);
const shares: number[][] = sets.map(() => []);
for (const name of positionals.length > 0 ? positionals : [...CORPUS_LANGUAGES].sort()) {
  const cells: string[] = [];
  const explanations: string[] = [];
  for (const [index, set] of sets.entries()) {
    const pairings = await measure(name, set, themes);
    const share = 100 - (100 * lostIn(pairings)) / countIn(pairings);
    if (pairings.length > 0) shares[index]?.push(share);
    cells.push(pairings.length > 0 ? share.toFixed(1) : "–");
    const lines = explain(pairings, Number(values.explain));
    if (lines.length > 0) explanations.push(` in ${set}:`, ...lines);
  }
  printRow(name, ...cells);
  for (const line of explanations) console.log(line);
}
if (positionals.length !== 1) printRow("Mean", ...shares.map((ofSet) => mean(ofSet).toFixed(1)));
