// Agreement with VS Code's grammars on the corpus, beside Prism's.
import { parseArgs } from "node:util";
import { CORPUS_DIR, HELD_OUT_DIR, readCorpus } from "../corpus-tools/read";
import { mean, startTable } from "../corpus-tools/table";
import { scopeTexts } from "./reference";
import { score, type Measure, type Score } from "./score";
import { ownTokenizer, prismTokenizer } from "./tokenizers";

const USAGE = `Usage: pnpm accuracy [options] [LANGUAGE...]
  --show N     list the N commonest disagreements of each measure under each language
  --markdown   print the table alone, for the docs
  --held-out   measure on the files that the grammars were not tuned on`;

interface Result {
  language: string;
  own: Score;
  /** Prism has no Vue or Svelte. */
  prism: Score | undefined;
}

const MEASURES: readonly Measure[] = ["spans", "roles"];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    show: { type: "string", default: "0" },
    markdown: { type: "boolean" },
    "held-out": { type: "boolean" },
    help: { type: "boolean" },
  },
});
if (values.help || !/^\d+$/.test(values.show)) {
  console.log(USAGE);
  process.exit(values.help ? 0 : 1);
}

const corpus = readCorpus(positionals, values["held-out"] ? HELD_OUT_DIR : CORPUS_DIR);
const printRow = startTable(["Language", "Spans %", "Prism", "Roles %", "Prism"], 24);

function printMeans(label: string, results: readonly Result[]): void {
  const cell = (scores: (Score | undefined)[], measure: Measure): string =>
    scores.every((each) => each !== undefined) ? mean(scores.map((each) => each[measure])).toFixed(2) : "–";
  const sides = [results.map(({ own }) => own), results.map(({ prism }) => prism)];
  printRow(label, ...MEASURES.flatMap((measure) => sides.map((scores) => cell(scores, measure))));
}

function printDisagreements({ disagreements }: Score): void {
  for (const measure of MEASURES) {
    for (const { count, description, firstAt } of disagreements[measure].slice(0, Number(values.show))) {
      console.log(`    ${count} ${measure === "spans" ? "characters" : "words"}: ${description}  ${firstAt}`);
    }
  }
}

const results: Result[] = [];
for (const [language, files] of corpus) {
  const own = await ownTokenizer(language);
  if (!own) {
    console.error(`Tintline has no grammar of its own for ${language}.`);
    process.exitCode = 1;
    continue;
  }
  const prism = prismTokenizer(language);
  const reference = await scopeTexts(
    language,
    files.map(({ code }) => code),
  );
  const result = { language, own: score(files, reference, own), prism: prism && score(files, reference, prism) };
  results.push(result);
  printMeans(language, [result]);
  if (!values.markdown) printDisagreements(result.own);
}

const shared = results.filter(({ prism }) => prism);
if (results.length > 1) printMeans(`Mean of all ${results.length}`, results);
if (shared.length > 1 && shared.length < results.length) printMeans(`Mean of Prism's ${shared.length}`, shared);

if (!values.markdown && shared.length > 0) {
  const behind = shared.flatMap(({ language, own, prism }) =>
    MEASURES.filter((measure) => prism && own[measure] < prism[measure] - 0.005).map(
      (measure) => `${language} ${measure}`,
    ),
  );
  console.log(`\nBehind Prism: ${behind.join(", ") || "nothing"}`);
}
