import { CODE_CLUES, COMMENT_CLUES, LAYOUT_CLUES, WORDY_CLUES, type Clues } from "./clues";
import { toCodeLines, toOpening, type CodeLine } from "./code-lines";

/** Close relatives. Evidence for a language also counts for these, and they need some of their own to win. */
const DIALECTS: Record<string, readonly string[]> = {
  javascript: ["jsx", "typescript", "tsx"],
  typescript: ["tsx"],
  jsx: ["tsx"],
  c: ["cpp", "objectivec"],
  css: ["scss"],
  markup: ["vue", "svelte", "astro"],
  markdown: ["mdx"],
  java: ["groovy", "dart"],
  kotlin: ["scala"],
  ruby: ["elixir"],
  bash: ["makefile"],
};

/** What a dialect pays for each step from its base, so that one weak clue does not turn JavaScript into TypeScript. */
const DIALECT_COST = 1.4;
const MIN_SCORE = 3;
const MIN_LEAD = 0.5;
const PROSE_WEIGHT = 2;

const basesOf = (language: string): string[] => Object.keys(DIALECTS).filter((base) => DIALECTS[base]?.includes(language));
const familyOf = (language: string): string => basesOf(language)[0] ?? language;

function isDiff(lines: readonly string[]): boolean {
  if (lines.some((line) => line.startsWith("```"))) return false;
  if (lines.some((line) => /^(?:@@ -\d[\d,]* \+\d|diff --git |\*\*\* \d+,\d+ \*|--- \d+,\d+ -)/.test(line))) return true;
  const share = (pattern: RegExp): number => lines.filter((line) => pattern.test(line)).length / lines.length;
  // With no header, it takes a changed line that could not be a bullet.
  const isChanged = share(/^(?:\+(?!-| \S)|![ \t])/) > 0 || (share(/^\+ /) > 0 && share(/^-/) > 0);
  return isChanged && lines.length > 1 && share(/^(?:[ !+-]|$)/) === 1;
}

function addVotes(scores: Map<string, number>, clues: Clues, lines: readonly CodeLine[]): void {
  for (const [names, weighted] of Object.entries(clues)) {
    const languages = new Set(names.split(" ").flatMap((name) => [name, ...(DIALECTS[name] ?? [])]));
    const reachesEmbedded = languages.has("vue") || languages.has("svelte");
    for (const [weight, pattern] of weighted) {
      const count = lines.filter(({ text, isEmbedded }) => (reachesEmbedded || !isEmbedded) && pattern.test(text)).length;
      // Two different clues say more than one clue twice.
      if (count > 0) for (const name of languages) scores.set(name, (scores.get(name) ?? 0) + weight * Math.sqrt(count));
    }
  }
}

/** How well the lines fit each language that has any evidence, best first. */
function rankLanguages(rawLines: readonly string[]): [language: string, score: number][] {
  const lines = toCodeLines(rawLines);
  const only = (kind: CodeLine["kind"]): CodeLine[] => lines.filter((line) => line.kind === kind);
  const scores = new Map<string, number>();
  addVotes(scores, LAYOUT_CLUES, [toOpening(rawLines)]);
  addVotes(scores, CODE_CLUES, only("code"));
  addVotes(scores, COMMENT_CLUES, only("comment"));
  addVotes(
    scores,
    WORDY_CLUES,
    lines.filter(({ kind }) => kind !== "comment"),
  );

  const prose = PROSE_WEIGHT * Math.sqrt(only("prose").length);
  return [...scores]
    .map(([language, score]): [string, number] => [
      language,
      score - DIALECT_COST * Math.min(2, basesOf(language).length) - (familyOf(language) === "markdown" ? 0 : prose),
    ])
    .sort((a, b) => b[1] - a[1]);
}

/** The language that the lines clearly favour, if one does. */
export function detectByContent(lines: readonly string[]): string | undefined {
  if (isDiff(lines)) return "diff";
  const ranking = rankLanguages(lines);
  const [language, score = 0] = ranking[0] ?? [];
  if (!language || score < MIN_SCORE) return undefined;
  const rivalScore = ranking.find(([rival]) => familyOf(rival) !== familyOf(language))?.[1] ?? 0;
  return score - rivalScore >= MIN_LEAD ? language : undefined;
}
