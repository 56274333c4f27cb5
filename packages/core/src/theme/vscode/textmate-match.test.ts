import { expect, test } from "vitest";
import { createScopeMatcher } from "./textmate-match";

const winner = (selectors, stack) =>
  createScopeMatcher(selectors.map((selector) => ({ selector, settings: { foreground: selector } })))(stack.split(" "))
    .foreground;

test.each([
  ["a scope matches at a dot only", ["str", "string.quoted.single"], "string.quoted", undefined],
  ["a longer scope wins", ["string.quoted", "string"], "string.quoted.ts", "string.quoted"],
  ["an inner scope wins", ["constant", "string.quoted.ts"], "string.quoted.ts constant.escape", "constant"],
  ["an outer scope is inherited", ["string"], "string.quoted punctuation", "string"],
  ["ancestors win", ["source string", "string"], "source.ts meta string", "source string"],
  ["a longer scope beats ancestors", ["string.quoted", "source string"], "source string.quoted", "string.quoted"],
  ["a longer ancestor wins", ["source.ts string", "meta string"], "source.ts meta string", "source.ts string"],
  ["ancestors keep their order", ["meta source string"], "source meta string", undefined],
  ["a child must be direct", ["meta > string", "source > string"], "source meta string", "meta > string"],
])("%s", (_, selectors, stack, expected) => expect(winner(selectors, stack)).toBe(expected));

test("the later rule wins, for the settings that it has", () => {
  const match = createScopeMatcher([
    { selector: "string", settings: { foreground: "#111", fontStyle: "bold" } },
    { selector: "string", settings: { foreground: "#222" } },
  ]);
  expect(match(["string"])).toEqual({ foreground: "#222", fontStyle: "bold" });
});
