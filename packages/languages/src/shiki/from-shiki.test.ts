import { createDocument, defineLanguage, stripComments, toHtml, tokenize, tokenizeLine } from "@tintline/core";
import fc from "fast-check";
import { createHighlighter } from "shiki";
import { afterAll, describe, expect, test, vi } from "vitest";
import { AWKWARD, fuzzing } from "../../../../test/fuzzing";
import { typesAt } from "../../test/cases/types-at";
import { textOf } from "../../test/samples";
import { fromShiki } from "./from-shiki";

const SAMPLES = {
  gleam: `import gleam/io

pub fn main() -> Nil {
  let text = "two\\n
  lines" // why
  io.println(text, 2.5)
}`,
  mojo: `from math import sqrt

@value
struct Point(Sized):
    """A point,
    on a plane."""
    fn norm(self, scale: Int) -> Bool:
        return True and not len(self.x)`,
  blade: `{{-- a note
--}}
@if ($user->isAdmin())
  <a href="/u/{{ $page }}">&amp;</a>
@endif
<script>const label = \`n \${size + 1}\`;</script>`,
  typst: `#import "lib.typ": conf
= Heading
/* a
note */
#let double(n) = { if n > 0 { n * 2 } }`,
};

const highlighter = await createHighlighter({ themes: [], langs: [...Object.keys(SAMPLES), "json"] });
afterAll(() => highlighter.dispose());
const gleam = fromShiki(highlighter, "gleam");

test.each([
  ["gleam", "let", "keyword control-flow"],
  ["gleam", "\\n", "string escape"],
  ["gleam", "lines", "string"],
  ["gleam", "// why", "comment"],
  ["gleam", "println", "function"],
  ["gleam", "2.5", "number"],
  ["mojo", "import", "keyword module"],
  ["mojo", "@value", "decorator annotation function"],
  ["mojo", "Sized", "class-name inherited"],
  ["mojo", "scale", "parameter"],
  ["mojo", "True", "boolean"],
  ["mojo", "not", "keyword word-operator"],
  ["mojo", "len", "builtin"],
  ["blade", "--}}", "comment"],
  ["blade", "$user", "variable"],
  ["blade", "href", "tag attr-name"],
  ["blade", "/u/", "tag attr-value"],
  ["blade", "$page", "tag attr-value interpolation variable"],
  ["blade", "&amp;", "entity"],
  ["blade", "const", "keyword storage"],
  ["blade", "size", "string interpolation"],
  ["typst", "= Heading", "title important"],
  ["typst", '"', "string quote"],
  ["typst", "conf", "plain"],
])("in %s, %j is [%s]", (name, text, types) => {
  expect(typesAt(fromShiki(highlighter, name), SAMPLES[name], text)).toBe(types);
});

test("a quoted key is a key, and no string", () => {
  expect(typesAt(fromShiki(highlighter, "json"), '{ "size": 1 }', '"size"')).toBe("property");
});

test("takes Shiki's name and aliases, whichever it is asked for by", () => {
  expect(fromShiki(highlighter, "typ")).toMatchObject({ name: "typst", aliases: ["typ"] });
});

test("an alias of a language that is not loaded spoils no other", async () => {
  const aliased = await createHighlighter({ themes: [], langs: ["json"], langAlias: { mine: "json", later: "odin", a: "b", b: "a" } });
  expect(fromShiki(aliased, "mine")).toMatchObject({ name: "json", aliases: ["mine"] });
  expect(() => fromShiki(aliased, "later")).toThrow('has not loaded "later"');
  aliased.dispose();
});

test("themes and plugins apply", () => {
  const theme = { plain: {}, styles: [{ types: ["number"], style: { color: "#123456" } }] };
  const html = toHtml("let size = 42 // why", { language: gleam, theme, plugins: [stripComments()] });
  expect(html).toMatch(/color:#123456">42</);
  expect(html).not.toContain("why");
});

test("is embedded by a grammar that names it, as Markdown does", () => {
  const notes = defineLanguage({ name: "notes", states: { root: [[/^```(\w+)/, "", { until: /^```/, embed: 1, namesEmbed: true }]] } });
  const lines = tokenize("```gleam\nlet size = 42\n```", notes, [gleam]);
  expect(lines[1].at(-1)).toMatchObject({ content: "42", types: expect.arrayContaining(["language-gleam", "number"]) });
});

test("tokenizeLine resumes inside a string", () => {
  const { state } = tokenizeLine('let text = "open', gleam);
  expect(tokenizeLine("let", gleam, state).tokens).toMatchObject([{ types: ["string"] }]);
});

test("a document gives Shiki only the lines that change", () => {
  const document = createDocument(gleam);
  const code = "let a = 1\n".repeat(50);
  document.update(code);
  expect(document.lines).toHaveLength(51);
  const reading = vi.spyOn(highlighter.getLanguage("gleam"), "tokenizeLine");
  document.append("let b");
  expect(textOf(document.lines)).toBe(`${code}let b`);
  document.update(`let c${code.slice(5)}let b`);
  expect(textOf(document.lines)).toMatch(/^let c/);
  expect(reading.mock.calls.map(([text]) => text)).toEqual(["let b", "let c = 1"]);
  reading.mockRestore();
});

test("a line of over 5,000 characters stays plain, with a warning, and the next is coloured", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const lineOf = (length) => "// ".padEnd(length, "x");
  const lines = tokenize(`${lineOf(5000)}\n${lineOf(5001)}\n42`, gleam);
  expect(lines.map((line) => line.map(({ types }) => types.join(" ")))).toEqual([["comment"], ["plain"], ["number"]]);
  expect(warn).toHaveBeenCalledWith(expect.stringMatching(/gleam stays plain.*5000/));
  warn.mockRestore();
});

test("the errors say what to do", () => {
  expect(() => fromShiki(highlighter, "odin")).toThrow('has not loaded "odin". List it in `langs`');
  expect(() => fromShiki(Promise.resolve(highlighter) as never, "gleam")).toThrow("Await `createHighlighter`");
});

describe.each(Object.entries(SAMPLES))("%s", (name, sample) => {
  const piece = fc.tuple(fc.nat(sample.length), fc.nat(40)).map(([at, length]) => sample.slice(at, at + length));
  const text = fc.oneof(piece, fc.constantFrom(...AWKWARD, "/*", '"""', ...`"'\`(){}<>#`));
  const edits = fc.array(fc.record({ at: fc.nat(sample.length), remove: fc.nat(20), text, append: fc.boolean() }), { maxLength: 8 });

  test("any series of appends and edits equals tokenizing afresh, and loses no text", () => {
    const language = fromShiki(highlighter, name);
    fc.assert(
      fc.property(edits, (changes) => {
        const document = createDocument(language);
        let code = sample;
        document.update(code);
        for (const { at, remove, text, append } of changes) {
          code = append ? code + text : code.slice(0, at) + text + code.slice(at + remove);
          if (append) document.append(text);
          else document.update(code);
          expect(document.lines).toEqual(tokenize(code, language));
          expect(textOf(document.lines)).toBe(code.replace(/\r\n?/g, "\n"));
        }
      }),
      fuzzing(15),
    );
  });
});
