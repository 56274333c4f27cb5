import { themes } from "@tintline/themes";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fuzzing } from "../../../../../test/fuzzing";
import { run, textOf } from "../../../test/plugin-helpers";
import { getBlockStyler } from "../../block/block-styles";
import { plainText } from "../../language/find-language";
import { toHtml } from "../../output/html/to-html";
import { toCss } from "../../stylesheet/to-css";
import { contrast, parseColor } from "../../theme/color";
import { ansiColors } from "./ansi-colors";

const plugins = [ansiColors()];
const escaped = (text) => text.replaceAll("^", "\x1b");
const read = (text) => run(escaped(text), plugins, plainText);
const stretches = (text) =>
  read(text).flatMap((line) =>
    line.map(({ content, types }) => `${content}:${types.join(" ").replaceAll("ansi-", "")}`),
  );

test.each([
  ["a^[31mb^[0mc^[92md^[me", "a:plain", "b:red", "c:plain", "d:bright-green", "e:plain"],
  ["^[1;2;3;4;9ma^[22;23mb^[4:0;29mc", "a:bold dim italic underline strike", "b:underline strike", "c:plain"],
  ["^[44;37ma^[49mb^[39;101mc", "a:white bg-blue", "b:white", "c:bg-bright-red"],
  [
    "^[38;5;3ma^[38;5;208mb^[48;5;232;1mc",
    "a:yellow",
    "b:yellow fg-ff8700",
    "c:yellow fg-ff8700 bold bg-black bg-080808",
  ],
  ["^[38;2;1;2;3;4ma^[0;38:2::255:255:255mb", "a:black fg-010203 underline", "b:bright-white fg-ffffff"],
  ["^[31;7ma^[27mb", "a:inverse bg-red", "b:red"],
  ["^[31ma\nb", "a:red", "b:red"],
  ["^[38;5;999;1ma^[0;58;5;1mb^[38;2;1mc^[>4;1md", "a:bold", "bcd:plain"],
])("%j", (text, ...expected) => expect(stretches(text)).toEqual(expected));

test.each([
  ["^[2K^[1A^[?25la", "a"],
  ["^]8;;https://example.com^\\link^]8;;^\\", "link"],
  ["^]0;title\x07a\x07\b\0", "a"],
  ["^Pq#0^\\a^(Bb^7c\x9b1md", "abcd"],
  ["^]0;never ended\na", "\na"],
  ["\ta\n", "\ta\n"],
])("drops the other escapes of %j", (text, expected) => expect(textOf(read(text))).toBe(expected));

test.each([
  ["10%\r100%\r\ndone\r", "100%\ndone"],
  ["abcdef\rxy", "xycdef"],
  ["abcdef\r^[Kxy", "xy"],
  ["abcdef^[3D^[1K", "    ef"],
  ["abc^[2Kd", "   d"],
  ["abcdef^[2G^[2X", "a  def"],
  ["abcdef^[2G^[2P", "adef"],
  ["abc^[2G^[2@x", "ax bc"],
  ["a^[2Cb^[9Dc^[9C", "c  b"],
  ["a^710%^899% ^[sx^[uy", "a99% y"],
  ["N\bN_\bf", "Nf"],
  ["-^[3b", "----"],
  ["😀é\u0301b\rxyz", "xyzb"],
  ["日本\ra", "a 本"],
  ["a\tb\rc", "c\tb"],
  ["abcdefghij\r\tx", "abcdefghxj"],
  ["kept^[1A^[2K\r above", "kept above"],
  ["a^[8mkey\nkey^[28mb", "a   \n   b"],
  ["â\x80\x9dquoteâ\x80\x9c \x90a \x9b2nd Ã\x9b1m", "âquoteâ a 2nd Ã1m"],
])("shows %j as a terminal leaves it", (text, expected) => expect(textOf(read(text))).toBe(expected));

test("overwritten text has its own colour, and a reset ends every style", () => {
  expect(stretches("^[31mabc\r^[32mx")).toEqual(["x:green", "bc:red"]);
  expect(stretches("^[1;8;31m^ca^[4m^[!pb")).toEqual(["ab:plain"]);
});

test.each(["^[999999999Cx", "^[999999999Gx", "x^[999999999b", "x\r^[999999999@"])("%j makes no huge line", (text) => {
  expect(textOf(read(text.repeat(100))).length).toBeLessThan(400);
});

test("no part of an escape shows while it streams in", () => {
  const text = "a^[38;5;208mb^]8;;https://example.com^\\c^[0m";
  for (let end = 0; end <= text.length; end++) expect("abc".startsWith(textOf(read(text.slice(0, end))))).toBe(true);
});

test("any text gives no control character, link or markup", () => {
  const unit = fc.constantFrom("\x1b", "[", "]8;;", "\x07", "\x9b", "38;2;", "48:5:", "m", "<a>", '"', ..."0179;:\n\\");
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 40, size: "max" }), (text) => {
      const html = toHtml(text, { language: "ansi" });
      expect(html).not.toMatch(/[^\P{Cc}\n]|<(?!\/?(?:pre|code|span)\b)|NaN|undefined/u);
    }),
    fuzzing(300),
  );
});

describe("colours", () => {
  const styleOf = (codes, theme) => {
    const styler = getBlockStyler(theme, plainText, plugins);
    return { ...styler.plain, ...styler.token(read(`^[${codes}ma`)[0][0]).style };
  };
  const light = { plain: { color: "#111", backgroundColor: "#fff" }, styles: [] };
  const dark = { plain: { color: "#eee", backgroundColor: "#111" }, styles: [] };

  test.each([light, dark, themes.dracula, themes.github])("can all be read on $plain.backgroundColor", (theme) => {
    const all = Array.from({ length: 256 }, (_, n) => [
      `38;5;${n}`,
      `48;5;${n}`,
      `2;38;5;${n}`,
      `38;5;${n};48;5;${n}`,
      `7;38;5;${n}`,
    ]);
    const faint = all.flat().filter((codes) => {
      const { color, backgroundColor } = styleOf(codes, theme);
      return contrast(parseColor(color), parseColor(backgroundColor)) < 4.5;
    });
    expect(faint).toEqual([]);
  });

  test("stay exact where they can be read, on each side of a pair", () => {
    expect(styleOf("38;2;255;200;0", dark).color).toBe("#ffc800");
    expect(styleOf("38;2;255;200;0", { light, dark }).color).toBe(
      `light-dark(${styleOf("38;2;255;200;0", light).color},#ffc800)`,
    );
  });

  test("lean to the text's colour on a background that is not known", () => {
    const theme = { plain: { backgroundColor: "var(--page)" }, styles: [] };
    expect(styleOf("38;2;255;200;0", theme).color).toBe("color-mix(in srgb,#ffc800 60%,currentcolor)");
  });

  test("of the sixteen are a theme's to change, and are in its stylesheet", () => {
    const theme = { ...dark, styles: [{ types: ["ansi-red"], style: { color: "hotpink" } }] };
    expect(styleOf("31", theme).color).toBe("hotpink");
    expect(toCss(theme)).toMatch(/\.ansi-red[^{]*\{[\w-]+:hotpink\}/);
    expect(toCss(theme)).toContain(".ansi-bg-blue");
  });
});
