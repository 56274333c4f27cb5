// Times Prism's languages on repetitive text, which is what their size limits are chosen by.
// Usage: pnpm bench:prism-limits [CHARACTERS] [LANGUAGE...]
import { runInNewContext } from "node:vm";
import { type Language, tokenize } from "@tintline/core";
import { allLanguages } from "@tintline/languages/all";

const UNITS = ["a", " ", "(", '"\\', "/* ", "<a ", "{{", "a.", "1", "[a"];
const GIVE_UP_MS = 10_000;
const [size = "10000", ...asked] = process.argv.slice(2);

const repeatTo = (length: number, unit: string): string => unit.repeat(length / unit.length);

const SHAPES: Record<string, (unit: string) => string> = {
  "one line of 5000 characters": (unit) => repeatTo(5000, unit),
  [`${size} characters in lines of 40`]: (unit) => repeatTo(Number(size), `${repeatTo(40, unit)}\n`),
};

function processorTime(code: string, language: Language): number {
  const start = process.cpuUsage();
  try {
    // Nothing else can interrupt a regular expression.
    runInNewContext("run()", { run: () => tokenize(code, language) }, { timeout: GIVE_UP_MS });
  } catch (error) {
    if ((error as { code?: string }).code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return Infinity;
    throw error;
  }
  return Math.round(process.cpuUsage(start).user / 1000);
}

const loaded = await Promise.all((asked.length ? asked : allLanguages.list()).map((name) => allLanguages.load(name)));
const languages = loaded.filter((language): language is Language => !!language && "tokenize" in language);

for (const [title, shape] of Object.entries(SHAPES)) {
  const worst = languages
    .map((language) => ({
      name: language.name,
      ms: Math.max(...UNITS.map((unit) => processorTime(shape(unit), language))),
    }))
    .sort((a, b) => b.ms - a.ms);
  const at = (share: number): number | undefined => worst[Math.floor(worst.length * share)]?.ms;
  const slowest = worst.slice(0, 5).map(({ name, ms }) => `${name} ${ms}`);
  console.log(`${title}, in ms: median ${at(0.5)}, 90th percentile ${at(0.1)}; ${slowest.join(", ")}`);
}
