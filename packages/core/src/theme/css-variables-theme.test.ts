import { expect, test } from "vitest";
import { cssVariablesTheme } from "./css-variables-theme";
import { resolveTheme } from "./resolve-theme";

test("an unset variable falls back to a related one, and then to the text's colour", () => {
  expect(resolveTheme(cssVariablesTheme({ prefix: "--c-" }), []).styleOf(["number"])).toEqual({
    color: "var(--c-number,var(--c-constant,var(--c-text,currentcolor)))",
  });
  expect(cssVariablesTheme().plain.color).toBe("var(--code-text,currentcolor)");
});

test.each(["code-", "--a);color:red", ""])("refuses the prefix %j", (prefix) => {
  expect(() => cssVariablesTheme({ prefix })).toThrow(/must start with "--"/);
});
