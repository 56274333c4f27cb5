import { HELD_OUT_DIR, readCorpus } from "../corpus-tools/read";
import { startTable } from "../corpus-tools/table";
import { builtLanguage, core } from "./built";
import { PEERS, shikiTokenizer, type Tokenize } from "./peers";
import { geometricMean, type Job, race, times } from "./race";

export async function run(languages: readonly string[]): Promise<void> {
  const peers = [...Object.keys(PEERS), "Shiki"];
  const printRow = startTable(["Tokenizing", "MB/s", ...peers], 14);
  const rows: (number | undefined)[][] = [];

  for (const [name, files] of readCorpus(languages, HELD_OUT_DIR)) {
    const language = await builtLanguage(name);
    const overFiles =
      (tokenize: Tokenize): Job =>
      (suffix) =>
        files.forEach(({ code }) => tokenize(code + suffix));
    const jobs: Record<string, Job> = { Tintline: overFiles((code) => core.tokenize(code, language)) };
    for (const [peer, tokenizerFor] of Object.entries(PEERS)) {
      const tokenize = await tokenizerFor(name);
      if (tokenize) jobs[peer] = overFiles(tokenize);
    }
    // Shiki takes seconds for a round, so it gets a single one.
    const results: Record<string, number> = {
      ...race(jobs),
      ...race({ Shiki: overFiles(await shikiTokenizer(name)) }, 1, 1),
    };
    const own = results.Tintline as number;
    const speed = files.reduce((sum, { code }) => sum + code.length, 0) / own / 1000;
    const ratios = peers.map((peer) => results[peer] && results[peer] / own);
    rows.push([speed, ...ratios]);
    printRow(name, speed.toFixed(0), ...ratios.map(times));
  }

  const meanOf = (column: number): number => geometricMean(rows.flatMap((row) => row[column] ?? []));
  printRow("geometric mean", meanOf(0).toFixed(0), ...peers.map((_, index) => times(meanOf(index + 1))));
}
