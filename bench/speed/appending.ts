import type { Language } from "@tintline/core";
import { startTable } from "../corpus-tools/table";
import { builtLanguage, core } from "./built";
import { race } from "./race";
import { javascript } from "./samples";

const CHUNK = 20;

/** A document tokenizes when its lines are read, so that is what counts. */
function stream(text: string, language: Language, chunksPerReading: number): unknown {
  const document = core.createDocument(language);
  let lines: unknown;
  for (let chunk = 0; chunk * CHUNK < text.length; chunk++) {
    document.append(text.slice(chunk * CHUNK, (chunk + 1) * CHUNK));
    if (chunk % chunksPerReading === 0) ({ lines } = document);
  }
  return [lines, document.lines];
}

function compare(title: string, code: string, language: Language): void {
  const results = race({
    "one pass of `tokenize`": (suffix) => core.tokenize(code + suffix, language),
    "`lines` read after every tenth piece": (suffix) => stream(code + suffix, language, 10),
    "`lines` read after each piece": (suffix) => stream(code + suffix, language, 1),
  });
  const printRow = startTable([title, "ms", "passes"], 44);
  for (const [name, ms] of Object.entries(results)) {
    printRow(name, ms.toFixed(1), (ms / results["one pass of `tokenize`"]).toFixed(1));
  }
}

export async function run(): Promise<void> {
  compare(`60 kB of JavaScript, in pieces of ${CHUNK}`, javascript.slice(0, 60_000), await builtLanguage("javascript"));
  console.log();
  const oneLine = JSON.stringify(Array.from({ length: 4000 }, (_, id) => ({ id, name: "a b" })));
  compare(`100 kB of JSON on one line, in pieces of ${CHUNK}`, oneLine, await builtLanguage("json"));
}
