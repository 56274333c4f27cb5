import { describe, expect, test } from "vitest";
import { loadGrammar } from "../samples";
import { typesAt } from "./types-at";

/** Takes, by the name of a grammar, rows of some code, a piece of it, and the types of that piece. */
export function testCases(casesByGrammar) {
  describe.each<any>(Object.entries(casesByGrammar))("%s", (name, cases) => {
    test.each<any>(cases)("in %j, %j is [%s]", async (code, text, types) => {
      expect(typesAt(await loadGrammar(name), code, text)).toBe(types);
    });
  });
}
