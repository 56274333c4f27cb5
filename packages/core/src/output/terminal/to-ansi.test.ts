import javascript from "@tintline/languages/javascript";
import { expect, test } from "vitest";
import { markLines, shouldHighlight, toAnsi } from "../../index";

const ansi = (code, options) => toAnsi(code, { language: javascript, ...options }).replaceAll("\x1b", "^");

test.each([
  [24, "^[38;2;86;156;214mlet^[0m;"],
  [undefined, "^[38;5;74mlet^[0m;"],
  [4, "^[94mlet^[0m;"],
  [1, "let;"],
])("colours with the default theme at depth %s", (colorDepth, expected) => {
  expect(ansi("let;", { colorDepth })).toBe(expected);
});

test.each([
  [{ color: "SlateGray" }, "38;2;112;128;144"],
  [{ color: "var(--a, #f00)" }, "38;2;255;0;0"],
  [{ color: "#ffffff80" }, "38;2;128;128;128"],
  [{ color: "oklch(1 0 0)", fontWeight: 700 }, "1"],
  [{ fontStyle: "italic", opacity: 0.5, textDecorationLine: "underline line-through" }, "2;3;4;9"],
  [{ color: "1m\x1b[2J", backgroundColor: "navy" }, "48;2;0;0;128"],
])("writes %j", (keyword, codes) => {
  expect(ansi("let", { theme: { keyword }, colorDepth: 24 })).toBe(`^[${codes}mlet^[0m`);
});

test("takes the dark side of a pair, and no colour from a null theme", () => {
  expect(ansi("let", { theme: { light: { keyword: { color: "red" } }, dark: { keyword: { color: "lime" } } } })).toBe(
    "^[38;5;46mlet^[0m",
  );
  expect(ansi("let", { theme: null, title: "a" })).toBe("a\nlet");
});

test.each([4, 8, 24])("tells the line marks apart at depth %i", (colorDepth) => {
  const plugins = [markLines({ highlighted: 1, inserted: 2, deleted: 3 })];
  expect(new Set(ansi("a\na\na\na", { plugins, colorDepth }).split("\n")).size).toBe(4);
});

test("aligns line numbers, with the sign of a mark", () => {
  const options = { colorDepth: 1, lineNumbers: true, startLine: 99, plugins: [markLines({ deleted: 2 })] };
  expect(ansi("a\nb\n", options)).toBe(" 99   a\n100 - b\n");
});

test("shows control characters, in the title too", () => {
  expect(ansi("\0\x1b[2J\x7f\x9b\t", { colorDepth: 1, title: "\x07\n" })).toBe("␇␊\n␀␛[2J␡<U+009B>\t");
});

test("names a bad depth", () => expect(() => ansi("a", { colorDepth: 256 })).toThrow("1, 4, 8 or 24"));

test.each([
  [true, {}, undefined, true],
  [false, {}, undefined, false],
  [true, { NO_COLOR: "1" }, undefined, false],
  [true, { NO_COLOR: "" }, undefined, true],
  [true, { TERM: "dumb" }, undefined, false],
  [false, { FORCE_COLOR: "1", NO_COLOR: "1" }, undefined, true],
  [true, { FORCE_COLOR: "0" }, undefined, false],
  [false, { FORCE_COLOR: "0", NO_COLOR: "1" }, true, true],
])("shouldHighlight: TTY %s, %j, forceColor %s", (isTTY, env, forceColor, expected) => {
  expect(shouldHighlight({ stream: { isTTY }, env, forceColor })).toBe(expected);
});

test("a diff in another language keeps its signs, with no colours and no numbers", () => {
  expect(toAnsi(" a\n-b\n+c", { language: "diff-text", colorDepth: 1 })).toBe("  a\n- b\n+ c");
});
