// Plugins, outputs, detection and themes, on repetitive text and on long lists of settings.
import * as core from "@tintline/core";
import { parseFenceMeta } from "@tintline/core/markdown";
import { detectLanguage } from "@tintline/languages";
import shellSession from "@tintline/languages/shell-session";
import language from "@tintline/languages/tsx";
import { createPatchReader } from "../../packages/react/src/code-diff/read-patch";
import { isLinear, type Workload } from "./is-linear";

const SIZE = 20_000;
const UNITS = [
  ...'a \t\n•"{</=-,1\x1b',
  "a.",
  "•a",
  "•a•",
  "/*a*/",
  "/*a*/ ",
  "/*\n",
  "+a\n",
  "// [!code ++]\n",
  "// [!code hl:99999]\n",
  "/* [!code ++] */",
  "[!code ",
  "`${",
  "<a b={",
  'a="',
  "a\x1b[1K",
  "$ cat <<A\n",
  "--- a\n+++ b\n",
  "a(",
];

const listOf = <Item>(count: number, make: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => make(index));
const html = (code: string, options: Partial<core.HtmlOptions>): string => core.toHtml(code, { language, ...options });
const withPlugin = (plugin: core.Plugin) => (code: string) => html(code, { plugins: [plugin] });
const themeOf = (count: number): core.Theme => ({
  plain: {},
  styles: listOf(count, (index) => ({ types: [`t${index}`, `keyword.t${index}`], style: { color: "red" } })),
});

const ON_TEXT: Record<string, (text: string) => unknown> = {
  notation: withPlugin(core.notation()),
  ansiColors: withPlugin(core.ansiColors()),
  "a diff in a language": (code) => html(code, { language: "diff-tsx", languages: [language] }),
  "a session's commands": (code) => html(`$ ${code}`, { language: shellSession, copyButton: true }),
  "a patch": (text) =>
    [1, 999_999].map((count) => createPatchReader(false)(`@@ -1,${count} +1,${count} @@\n-a\n+b\n${text}`)),
  stripComments: withPlugin(core.stripComments()),
  showWhitespace: withPlugin(core.showWhitespace({ trailing: true })),
  markWord: withPlugin(core.markWord("a")),
  markLines: withPlugin(core.markLines("1-99999")),
  "toHtml, classes": (code) => html(code, { output: "classes", lineNumbers: true }),
  "toHtml, semantic": (code) => html(code, { output: "semantic" }),
  toHast: (code) => core.toHast(code, { language }),
  toAnsi: (code) => core.toAnsi(code, { language }),
  detectLanguage: (code) => detectLanguage(code, { filename: code }),
  parseFenceMeta,
  "a title": (title) => html("a", { title }),
  "a theme's value": (color) => core.toCss({ keyword: { color } }),
};

const ON_LISTS: Record<string, Workload> = {
  "markLines, many ranges": (size) => () =>
    withPlugin(core.markLines(listOf(size, (index) => 2 * index + 1).join()))("a\n".repeat(size)),
  "pickRanges, many on a line": (size) => () =>
    withPlugin(core.pickRanges(listOf(size, (column) => ({ line: 1, column, length: 2, properties: {} }))))(
      "a.".repeat(size / 2 + 1),
    ),
  "pickRanges, on many lines": (size) => () =>
    withPlugin(core.pickRanges(listOf(size, (index) => ({ line: index + 1, column: 0, length: 1, properties: {} }))))(
      "a\n".repeat(size),
    ),
  "a theme of many rules": (size) => () => html("let a = f(1);", { theme: themeOf(size) }),
  "toCss of many rules": (size) => () => core.toCss(themeOf(size / 10)),
  "fromVSCodeTheme of many rules": (size) => () =>
    core.fromVSCodeTheme({
      tokenColors: listOf(size / 10, (index) => ({ scope: `string.t${index}`, settings: { foreground: "#f00" } })),
    }),
  "appending to a document": (size) => () => {
    const document = core.createDocument(language);
    for (let line = 0; line < size; line++) document.append("f(a);\n");
  },
};

/** Prints a line on each part, and returns whether all are linear. */
export function checkPipeline(): boolean {
  const report = (name: string, fault: string | undefined): boolean => {
    console.log(name.padEnd(30), fault === undefined ? "linear" : `NOT LINEAR ${fault}`);
    return fault === undefined;
  };
  const onText = Object.entries(ON_TEXT).map(([name, work]) => {
    const fault = UNITS.find((unit) => !isLinear((size) => () => work(`${unit.repeat(size / unit.length)}§`), SIZE));
    return report(name, fault && `on ${JSON.stringify(fault)}`);
  });
  const onLists = Object.entries(ON_LISTS).map(([name, workload]) => report(name, isLinear(workload) ? undefined : ""));
  return [...onText, ...onLists].every(Boolean);
}
