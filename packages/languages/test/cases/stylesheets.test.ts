import { fromVSCodeTheme, toHtml } from "@tintline/core";
import { expect, test } from "vitest";
import css from "../../src/grammars/css";
import scss from "../../src/grammars/scss";
import { typesAt } from "./types-at";

test.each([
  ["a { display: flex }", "flex", "value-word"],
  ["a { animation: wobble 2s ease-out }", "wobble", "plain"],
  ["a { animation: wobble 2s ease-out }", "ease-out", "value-word"],
  ["a { animation: wobble 2ms }", "ms", "number unit"],
  ["a { color: {{ brand }}; top: 0 }", "top", "property"],
  ["a { color: <YOUR_COLOR>; top: 0 }", "top", "property"],
  ["// it's no CSS\na { top: 0 }", "top", "property"],
  ["a { mask: url(it's.svg); }\n.next { top: 0 }", ".next", "selector class"],
  ['a { mask: url(img/5".svg); top: 0 }', "top", "property"],
  ["a { mask: url( 'x).svg' ) }", ").svg", "url string"],
])("css: in %j, %j is %s", (code, text, types) => {
  expect(typesAt(css, code, text)).toBe(types);
});

test.each([
  [".#{$prefix}card { top: 0 }", "card", "selector class"],
  ["a { &__title { top: 0 } }", "__title", "selector class"],
  ["a { top: math.div(1, 2) }", "math", "receiver"],
])("scss: in %j, %j is %s", (code, text, types) => {
  expect(typesAt(scss, code, text)).toBe(types);
});

test("an address has no underline from a theme's links", () => {
  const theme = fromVSCodeTheme({ tokenColors: [{ scope: "markup.underline", settings: { fontStyle: "underline" } }] });
  expect(toHtml("a { mask: url(a.svg) }", { language: css, theme })).not.toContain("underline");
});
