// In every kind of context that a language's samples reach, this repeats punctuation and pieces of the samples.
import { readdirSync, readFileSync } from "node:fs";
import { type Language, tokenize } from "@tintline/core";
import { isLinear } from "./is-linear";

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
const NESTING_UNITS = ["(", "a.", "<a b={", "`${", '"$(', "{\n"];
const folder = new URL("../../packages/languages/", import.meta.url);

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
  // As a minifier would leave it. Line comments go, or the first would take all the rest.
  const minified = tokenize(sample, language)
    .flat()
    .map(({ types, content }) => (types.includes("comment") ? "" : content.replace(/\s+/g, " ")))
    .join("");
  return [["", minified], ...shapes.values(), ...[...UNITS, ...LINE_UNITS].map((unit): Shape => ["", unit])];
}

/** The last character makes a pattern that expects the end of the line fail late. */
const textOf = ([prefix, unit]: Shape, size: number): string => `${prefix}${unit.repeat(size / unit.length)}§`;

function bytesPerCharacter(code: string, language: Language): number {
  globalThis.gc?.();
  const before = process.memoryUsage().heapUsed;
  const lines = tokenize(code, language);
  globalThis.gc?.();
  return (lines.length && process.memoryUsage().heapUsed - before) / code.length;
}

export const grammarNames = readdirSync(new URL("samples", folder));

/** Prints a line on the grammar, and returns whether it is linear. */
export async function checkGrammar(name: string): Promise<boolean> {
  const { default: language } = (await import(new URL(`src/grammars/${name}.ts`, folder).href)) as {
    default: Language;
  };
  const shapes = readdirSync(new URL(`samples/${name}`, folder))
    .filter((file) => !file.endsWith(".tokens"))
    .flatMap((file) => shapesFrom(readFileSync(new URL(`samples/${name}/${file}`, folder), "utf8"), language));
  const fault = shapes.find(
    (shape) =>
      !isLinear((size) => {
        const code = textOf(shape, size);
        return () => tokenize(code, language);
      }),
  );
  if (fault) {
    const [prefix, unit] = fault;
    console.log(name.padEnd(12), `NOT LINEAR on ${JSON.stringify(unit)} after ${JSON.stringify(prefix.slice(-40))}`);
    return false;
  }
  const [small = 0, large = 0] = [20_000, 200_000].map((size) =>
    Math.round(Math.max(...NESTING_UNITS.map((unit) => bytesPerCharacter(textOf(["", unit], size), language)))),
  );
  const memory = `at most ${small} bytes a character at 20 kB, and ${large} at 200 kB`;
  console.log(name.padEnd(12), `${shapes.length} shapes take linear time; ${memory}`);
  return large < 2 * small;
}
