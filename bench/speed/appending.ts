import { startTable } from "../corpus-tools/table";
import { builtLanguage, core } from "./built";
import { race } from "./race";
import { javascript } from "./samples";

const CHUNK = 20;

export async function run(): Promise<void> {
  const code = javascript.slice(0, 60_000);
  const language = await builtLanguage("javascript");
  function stream(text: string, afterEach?: (document: { lines: unknown }) => unknown): void {
    const document = core.createDocument(language);
    for (let at = 0; at < text.length; at += CHUNK) {
      document.append(text.slice(at, at + CHUNK));
      afterEach?.(document);
    }
  }

  const results = race(
    {
      "one pass of `tokenize`": (suffix) => core.tokenize(code + suffix, language),
      [`\`append\`, ${CHUNK} characters at a time`]: (suffix) => stream(code + suffix),
      "the same, reading `lines` each time": (suffix) => stream(code + suffix, ({ lines }) => lines),
    },
    21,
    10,
  );
  const printRow = startTable(["Appending 60 kB", "ms", "passes"], 36);
  for (const [name, ms] of Object.entries(results)) {
    printRow(name, ms.toFixed(1), (ms / results["one pass of `tokenize`"]).toFixed(1));
  }
}
