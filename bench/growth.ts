// Hunts for text on which a grammar takes more than linear time. Usage: pnpm bench:growth [LANGUAGE...]
// In every kind of context that a language's samples reach, it repeats punctuation and pieces of the samples.
import { readdirSync, readFileSync } from "node:fs";
import { type Language, tokenize } from "@tintline/core";

const SIZE = 10_000;
const SUSPICIOUS_MS = 6;
const MOST_GROWTH = 35;
const UNITS = [
  ..."aA1_é \t!\"#$%&'()*+,-./:;<=>?@[\\]^`{|}~",
  "a ",
  "a.",
  "a-",
  "a:",
  "a,",
  "[a",
  "<a ",
  "<a b={",
  "a(",
  "a<",
];
const LINE_UNITS = ["\n", "{\n", "(\n", "/* a\n", "<a>\n", "- a\n", "> a\n", "```md\n", "`${\n", '"\n', "a:\n "];
const folder = new URL("../packages/languages/", import.meta.url);

type Shape = [prefix: string, unit: string];

function shapesFrom(sample: string, language: Language): Shape[] {
  const shapes = new Map<string, Shape>();
  const contexts = new Set<string>();
  let prefix = "";
  for (const line of tokenize(sample, language)) {
    line.forEach(({ types, content, empty }, index) => {
      if (empty) return;
      const next = line[index + 1]?.content ?? "";
      const units = [
        content,
        `${content} `,
        content + next,
        content.slice(0, -1),
        content.slice(0, 2),
        `${content.slice(0, 2)}a`,
      ];
      for (const unit of units) if (unit && !shapes.has(unit)) shapes.set(unit, [prefix, unit]);
      // Once for each kind of token: just inside it, and just after it.
      const context = `${types.join()} ${/^\W/.exec(content)?.[0] ?? ""}`;
      for (const start of contexts.has(context) ? [] : [content.slice(0, 1), content]) {
        for (const unit of UNITS) shapes.set(`${context} ${start} ${unit}`, [prefix + start, unit]);
      }
      contexts.add(context);
      prefix += content;
    });
    prefix += "\n";
  }
  return [...shapes.values(), ...[...UNITS, ...LINE_UNITS].map((unit): Shape => ["", unit])];
}

function time([prefix, unit]: Shape, size: number, language: Language, rounds: number): number {
  // The last character makes a pattern that expects the end of the line fail late.
  const code = `${prefix}${unit.repeat(size / unit.length)}§`;
  let best = Infinity;
  for (let round = 0; round < rounds && (round === 0 || best < 1000); round++) {
    const start = performance.now();
    tokenize(code, language);
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

function growthOf(shape: Shape, language: Language): number {
  if (time(shape, SIZE, language, 1) < SUSPICIOUS_MS) return 0;
  const small = time(shape, SIZE, language, 3);
  return small < SUSPICIOUS_MS ? 0 : time(shape, 10 * SIZE, language, 3) / small;
}

const asked = process.argv.slice(2);
for (const name of asked.length ? asked : readdirSync(new URL("samples", folder))) {
  const { default: language } = (await import(new URL(`src/grammars/${name}.ts`, folder).href)) as {
    default: Language;
  };
  const shapes = readdirSync(new URL(`samples/${name}`, folder))
    .filter((file) => !file.endsWith(".tokens"))
    .flatMap((file) => shapesFrom(readFileSync(new URL(`samples/${name}/${file}`, folder), "utf8"), language));
  const fault = shapes.find((shape) => growthOf(shape, language) > MOST_GROWTH);
  if (fault) process.exitCode = 1;
  console.log(
    name.padEnd(12),
    fault
      ? `NOT LINEAR on ${JSON.stringify(fault[1])} repeated after ${JSON.stringify(fault[0].slice(-40))}`
      : `${shapes.length} shapes grow linearly`,
  );
}
