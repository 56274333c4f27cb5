import { tokenize } from "@tintline/core";
import { findLanguage } from "@tintline/core/internal";
import { describe, expect, test } from "vitest";
import { compile } from "../../core/src/tokenizer/compile";
import { grammarNames, loadGrammar, samplesOf, textOf } from "./samples";

/** One token a line and a gap between lines of code. Plain blanks are left out. */
const format = (lines) =>
  lines
    .map((line) => line.filter(({ types, content }) => content.trim() || (types[0] !== "plain" && content !== "\n")))
    .filter((line) => line.length)
    .map((line) => line.map(({ types, content }) => `${`‹${content}›`.padEnd(31)} ${types.join(" ")}\n`).join(""))
    .join("\n");

/** Rules are told apart by their text, since a shared fragment may be built once for each dialect. */
const describeRule = (rule) =>
  JSON.stringify(rule, (key, value) =>
    value instanceof RegExp ? String(value) : key === "push" || key === "embed" ? undefined : value,
  );

function writtenRules(grammar) {
  const states = new Set<any>(Object.values(grammar.states));
  const rules = [];
  for (const state of states) {
    for (const rule of state.filter(Array.isArray)) {
      rules.push(describeRule(rule));
      if (Array.isArray(rule[2]?.push)) states.add(rule[2].push);
    }
  }
  return rules;
}

/** A compiled rule notes the scope of its last match, which shows that it has matched. */
const matchedRules = (grammar) =>
  [...compile(grammar).rules.values()].filter((rule) => rule.lastOuter).map(({ source }) => describeRule(source));

async function rulesMatchedBySamples() {
  // A grammar that throws fails its own tests, and need not fail those of the others.
  const results = await Promise.allSettled(
    grammarNames.map(async (name) => {
      const grammar = await loadGrammar(name);
      const dialects = Object.keys(grammar.dialects ?? {}).map((alias) => findLanguage(alias, [grammar]));
      for (const each of [grammar, ...dialects]) for (const { code } of samplesOf(name)) tokenize(code, each);
      return [grammar, ...dialects];
    }),
  );
  return new Set(
    results.flatMap((result) => (result.status === "fulfilled" ? result.value.flatMap(matchedRules) : [])),
  );
}

const matched = await rulesMatchedBySamples();

describe.each(grammarNames)("[%s]", (name) => {
  test("gives the expected tokens for its samples", async () => {
    const grammar = await loadGrammar(name);
    expect(samplesOf(name)).not.toEqual([]);
    for (const { file, code } of samplesOf(name)) {
      const lines = tokenize(code, grammar);
      expect(textOf(lines)).toBe(code);
      await expect(format(lines)).toMatchFileSnapshot(`${file}.tokens`);
    }
  });

  test("has no rule that no sample reaches", async () => {
    expect(writtenRules(await loadGrammar(name)).filter((rule) => !matched.has(rule))).toEqual([]);
  });
});
