// Runs Tintline and its peers in turn on the corpus, and prints Markdown tables.
import { cpus } from "node:os";

// React reads this when it is first imported, so the parts are imported afterwards.
process.env.NODE_ENV = "production";

const [asked, ...languages] = process.argv.slice(2);

const PARTS: Record<string, () => Promise<void>> = {
  tokenizing: async () => (await import("./tokenizing")).run(languages),
  "first-page": async () => (await import("./first-page")).run(),
  mounting: async () => (await import("./mounting")).run(),
  rendering: async () => (await import("./rendering")).run(),
  appending: async () => (await import("./appending")).run(),
  streaming: async () => (await import("./browser")).streaming(),
  chunks: async () => (await import("./chunks")).run(),
  keystroke: async () => (await import("./browser")).keystroke(),
  "drop-in": async () => (await import("./syntax-highlighter")).run(),
  memory: async () => (await import("./memory")).run(),
};

if (asked && !Object.hasOwn(PARTS, asked)) {
  console.error(`Usage: pnpm bench [${Object.keys(PARTS).join(" | ").replace(" ", " [LANGUAGE...] ")}]`);
  process.exit(1);
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`);
for (const [name, run] of Object.entries(PARTS)) {
  if (asked && asked !== name) continue;
  console.log();
  await run();
}
