import { startTable } from "../corpus-tools/table";
import { measureInNewProcess } from "./new-process";
import { javascript } from "./samples";

/** Each defines `tokenize`. */
const SUBJECTS = {
  "prism-react-renderer": `
    import { normalizeTokens, Prism } from "prism-react-renderer";
    const tokenize = (text) => normalizeTokens(Prism.tokenize(text, Prism.languages.javascript));`,
  "`tokenize`": `
    import * as core from "../dist/core.js";
    import javascript from "../dist/languages/javascript.js";
    const tokenize = (text) => core.tokenize(text, javascript);`,
  "`createDocument`, as components keep it": `
    import { createDocument } from "../dist/core.js";
    import javascript from "../dist/languages/javascript.js";
    function tokenize(text) {
      const document = createDocument(javascript);
      document.update(text);
      return [document, document.lines];
    }`,
};

const heldBy = (subject: string): string => `
  ${subject}
  const used = () => (gc(), gc(), process.memoryUsage().heapUsed);
  // In a function, so that no register holds on to the result.
  (() => void tokenize(code))();
  const before = used();
  globalThis.held = tokenize(code);
  console.log(used() - before);`;

export async function run(): Promise<void> {
  const printRow = startTable(["Memory held by the tokens of 1 MB", "MB", "share"], 40);
  let original: number | undefined;
  for (const [name, subject] of Object.entries(SUBJECTS)) {
    const [bytes = NaN] = measureInNewProcess(heldBy(subject), javascript, ["--expose-gc"]);
    original ??= bytes;
    printRow(name, (bytes / 1e6).toFixed(1), (bytes / original).toFixed(2));
  }
}
