import { analyse } from "scslre";
import { expect, test } from "vitest";
import { grammarNames, loadGrammar } from "../packages/languages/test/samples";

// The linter sees only literals. This also sees the expressions that grammars put together from parts.
function expressionsIn(grammar) {
  const values = new Set([grammar]);
  for (const value of values) if (typeof value === "object") Object.values(value ?? {}).forEach(values.add, values);
  return [...values].filter((value) => value instanceof RegExp);
}

/** Rules are sticky, so they are never tried further on. `pnpm bench:growth` hunts for rules that scan far and fail. */
const backtracks = (regex) => analyse(regex, { reportTypes: { Move: false } }).reports.length > 0;

test("the analyser knows a bad expression", () => {
  expect([RegExp("(?:a+)+b"), RegExp("\\s*\\s*x"), /a+b/].map(backtracks)).toEqual([true, true, false]);
});

test.each(grammarNames)("no expression of %s backtracks more than linearly", async (name) => {
  const expressions = expressionsIn(await loadGrammar(name));
  expect(expressions).not.toEqual([]);
  expect(expressions.filter(backtracks)).toEqual([]);
});
