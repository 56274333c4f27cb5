import { expect, test } from "vitest";
import { run, textOf, typed } from "../../test/plugin-helpers";
import { showWhitespace } from "./show-whitespace";

const CODE = "  \t\ta b\t'\t'   ";
const shown = (options) => {
  const lines = run(CODE, [showWhitespace(options)]);
  expect(textOf(lines)).toBe(CODE);
  return [typed(lines, "space").map(([text]) => text), typed(lines, "tab").map(([, types]) => types)];
};

test("shows each tab and the indentation", () => {
  expect(shown()).toEqual([["  "], ["tab", "tab", "tab", "string tab"]]);
});

test("each kind can be switched", () => {
  expect(shown({ tabs: false, indentation: false, trailing: true })).toEqual([["   "], []]);
});
