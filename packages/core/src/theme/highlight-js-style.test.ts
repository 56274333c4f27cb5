import { expect, test } from "vitest";
import { resolveTheme } from "./resolve-theme";

const style = {
  hljs: { display: "block", padding: "0.5em", color: "#000", background: "#eee" },
  "hljs-literal": { color: "blue" },
  "hljs-title": { color: "green", fontWeight: "bold" },
  "hljs-name": { color: "navy" },
  "hljs-string": { color: "red" },
};

test("a style of highlight.js is a theme: the block takes its colours, and tokens those of the class for their type", () => {
  const { plain, styleOf } = resolveTheme(style, ["text"]);
  expect(plain).toEqual({ color: "#000", backgroundColor: "#eee" });
  expect(styleOf(["boolean"])).toEqual({ color: "blue" });
  expect(styleOf(["function", "definition"])).toEqual({ color: "green", fontWeight: "bold" });
  expect(styleOf(["tag", "attr-value"])).toEqual({ color: "red" });
  expect(styleOf(["function"])).toEqual({});
});

test("a key that names the type itself wins", () => {
  expect(resolveTheme({ boolean: { color: "pink" }, ...style }, ["text"]).styleOf(["boolean"]).color).toBe("pink");
});
