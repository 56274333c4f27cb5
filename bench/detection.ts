// How often detectLanguage names the language of an excerpt, beside highlight.js and flourite, and how often it takes
// prose for code. Usage: pnpm bench:detection [--tuning], which measures on bench/corpus in place of the held-out set.
import { detectLanguage } from "@tintline/languages";
import { buildSync } from "esbuild";
import flourite from "flourite";
import hljs from "highlight.js";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { gzipSync } from "node:zlib";
import { hasApt, unpack } from "./corpus-tools/download";
import { CORPUS_LANGUAGES } from "./corpus-tools/languages";
import { CORPUS_DIR, HELD_OUT_DIR, readCorpus } from "./corpus-tools/read";
import { PROSE_SOURCE } from "./corpus-tools/sources";
import { mean, startTable } from "./corpus-tools/table";

interface Detector {
  name: string;
  detect: (code: string) => string | undefined;
  /** The smallest module that does this detection, to weigh. */
  entry: string;
}

/** Languages that many excerpts cannot be told apart by: TypeScript with no type in sight is JavaScript. */
const FAMILIES = [
  ["javascript", "jsx", "typescript", "tsx"],
  ["c", "cpp"],
  ["css", "scss"],
  ["markup", "xml", "vue", "svelte", "astro"],
  ["markdown", "mdx"],
  ["ini", "toml"],
];
const familyOf = (language: string | undefined): string | undefined =>
  FAMILIES.find((family) => family.includes(language ?? ""))?.[0] ?? language;

/** highlight.js reads JSX as JavaScript, TOML as INI and HTML as XML, and has no grammar for the rest of these. */
const HLJS_LACKS = ["jsx", "tsx", "toml", "markup", "hcl", "vue", "svelte", "astro", "mdx", "dotenv", "prisma", "zig"];
/** Given the choice of Dart, it takes most code for that, so it is spared the choice. */
const HLJS_LANGUAGES = CORPUS_LANGUAGES.filter((name) => !HLJS_LACKS.includes(name) && name !== "dart");
const HLJS_SPELLINGS: Record<string, string> = { docker: "dockerfile", "shell-session": "shell", pycon: "python-repl" };
const HLJS_NAMES = HLJS_LANGUAGES.map((name) => HLJS_SPELLINGS[name] ?? name);
const PEER_NAMES: Record<string, string | undefined> = {
  dockerfile: "docker",
  shell: "shell-session",
  "python-repl": "pycon",
  html: "markup",
  unknown: undefined,
};
const fromPeerName = (name = "unknown"): string | undefined => (name in PEER_NAMES ? PEER_NAMES[name] : name);

const DETECTORS: readonly Detector[] = [
  { name: "Tintline", detect: detectLanguage, entry: `export { detectLanguage } from "@tintline/languages";` },
  {
    name: "highlight.js",
    detect: (code) => fromPeerName(hljs.highlightAuto(code, HLJS_NAMES).language),
    entry: [
      `export { default } from "highlight.js/lib/core";`,
      ...HLJS_NAMES.map((name) => `export { default as ${name} } from "highlight.js/lib/languages/${name}";`),
    ].join("\n"),
  },
  {
    name: "flourite",
    detect: (code) => fromPeerName(flourite(code, { shiki: true }).language),
    entry: `export { default } from "flourite";`,
  },
];

/** Lines from a place that the text's hash picks. Nothing is skipped: it may be all comment, or inside a heredoc. */
function excerptOf(code: string, length: number): string {
  const lines = code.trim().split("\n");
  const start = createHash("sha256").update(code).digest().readUInt32BE() % Math.max(1, lines.length - length + 1);
  return lines.slice(start, start + length).join("\n");
}

/** Percentages of one language's excerpts. */
interface Outcome {
  strict: number;
  family: number;
  unanswered: number;
}

const percentOf = <Item>(items: readonly Item[], test: (item: Item) => boolean): number =>
  (100 * items.filter(test).length) / items.length;

const { values } = parseArgs({ options: { tuning: { type: "boolean" } } });
const corpus = readCorpus([], values.tuning ? CORPUS_DIR : HELD_OUT_DIR);
const names = DETECTORS.map(({ name }) => name);

function measure({ detect }: Detector, cut: (code: string) => string): Map<string, Outcome> {
  return new Map(
    [...corpus].map(([language, files]) => {
      const answers = files.map(({ code }) => detect(cut(code)));
      const strict = percentOf(answers, (answer) => answer === language);
      const family = percentOf(answers, (answer) => familyOf(answer) === familyOf(language));
      return [language, { strict, family, unanswered: percentOf(answers, (answer) => answer === undefined) }];
    }),
  );
}

/** "strict / by family", as the mean over the languages that the corpus has of those asked for. */
function summarize(outcomes: Map<string, Outcome>, languages: readonly string[] = CORPUS_LANGUAGES): string {
  const chosen = languages.flatMap((language) => outcomes.get(language) ?? []);
  return [chosen.map(({ strict }) => strict), chosen.map(({ family }) => family)]
    .map((all) => mean(all).toFixed(1))
    .join(" / ");
}

const shareUnanswered = (outcomes: Map<string, Outcome>): string =>
  mean([...outcomes.values()].map(({ unanswered }) => unanswered)).toFixed(1);

/** Paragraphs of the corpus's Markdown files that are outside fences and begin as a sentence does. */
function technicalProse(): string[] {
  return (corpus.get("markdown") ?? [])
    .flatMap(({ code }) => code.split(/^ *```.*$/m).filter((_, index) => index % 2 === 0))
    .flatMap((text) => text.split(/\n{2,}/))
    .filter((paragraph) => /^[A-Z][a-z]* /.test(paragraph));
}

function quotations(): string[] {
  if (!hasApt()) return [];
  const folder = join(unpack(PROSE_SOURCE), "usr/share/games/fortunes");
  return ["fortunes", "literature", "riddles"]
    .flatMap((file) => readFileSync(join(folder, file), "utf8").split("\n%\n"))
    .filter((text) => text.trim());
}

function gzippedKilobytes({ entry }: Detector): string {
  const resolveDir = fileURLToPath(new URL(".", import.meta.url));
  const { outputFiles } = buildSync({
    stdin: { contents: entry, resolveDir },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  return (gzipSync(outputFiles[0]?.contents ?? "").length / 1000).toFixed(1);
}

const thirtyLines = DETECTORS.map((detector) => measure(detector, (code) => excerptOf(code, 30)));
const firstLines = DETECTORS.map((detector) => measure(detector, (code) => code.split("\n", 30).join("\n")));
const fiveLines = DETECTORS.map((detector) => measure(detector, (code) => excerptOf(code, 5)));
const headings = names.map((name) => name.padStart(13));

console.log(`${[...corpus.values()].flat().length} files, one excerpt of each. Pairs are strict / by family.\n`);
const printSummary = startTable(["Measure", ...headings], 53);
printSummary("30 lines from anywhere, % right", ...thirtyLines.map((outcomes) => summarize(outcomes)));
printSummary(
  `The same, in the ${HLJS_LANGUAGES.filter((name) => corpus.has(name)).length} languages given to highlight.js`,
  ...thirtyLines.map((outcomes) => summarize(outcomes, HLJS_LANGUAGES)),
);
printSummary("The first 30 lines, % right", ...firstLines.map((outcomes) => summarize(outcomes)));
printSummary("5 lines from anywhere, % right", ...fiveLines.map((outcomes) => summarize(outcomes)));
printSummary("30 lines, % with no answer", ...thirtyLines.map(shareUnanswered));
printSummary("5 lines, % with no answer", ...fiveLines.map(shareUnanswered));
for (const [kind, texts] of Object.entries({ "technical paragraphs": technicalProse(), quotations: quotations() })) {
  if (texts.length === 0) continue;
  const takenForCode = DETECTORS.map(({ detect }) =>
    percentOf(texts, (text) => (familyOf(detect(text)) ?? "markdown") !== "markdown"),
  );
  printSummary(`${texts.length} ${kind}, % taken for code`, ...takenForCode.map((percent) => percent.toFixed(1)));
}
printSummary("Size, kB gzipped", ...DETECTORS.map(gzippedKilobytes));

console.log("\n30 lines from anywhere, % right by language:\n");
const printLanguage = startTable(["Language", ...headings]);
for (const language of corpus.keys())
  printLanguage(language, ...thirtyLines.map((outcomes) => summarize(outcomes, [language])));
