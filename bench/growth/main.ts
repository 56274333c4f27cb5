// Hunts for input on which time or memory grows faster than the input. Usage: pnpm bench:growth [LANGUAGE | pipeline]...
import { checkGrammar, grammarNames } from "./grammars";
import { checkPipeline } from "./pipeline";

const asked = process.argv.slice(2);
for (const name of asked.length ? asked : [...grammarNames, "pipeline"]) {
  const holds = name === "pipeline" ? checkPipeline() : await checkGrammar(name);
  if (!holds) process.exitCode = 1;
}
