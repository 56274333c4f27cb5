import { describe, expect, test } from "vitest";
import markdown from "../../src/grammars/markdown";
import mdx from "../../src/grammars/mdx";
import { typesAt } from "./types-at";

describe.each([markdown, mdx])("$name", (language) => {
  test.each([
    ["Type ` and then a name, in **bold**.", "a name", "plain"],
    ["Type `` and a `name`.", "and a", "plain"],
    ["An `open span, in **bold**.", "bold", "bold"],
    ["A `wrapped\nspan` and then `code`.", "and then", "plain"],
    ["Pass **options to it\nand go on.", "to it", "plain"],
    ["Pass *args and **kwargs, or **more.", "or", "plain"],
    ["Some **wrapped\ntext**, and then **bold**.", "and then", "plain"],
    ["Match src/**/*.ts and lib/**/*.js here.", "and lib", "plain"],
    ["***Both*** at once", "Both", "bold italic"],
    ["+++\n# a note\nname = 'x'\n+++\n# Title", "a note", "front-matter comment"],
    ["+++\n# a note\nname = 'x'\n+++\n# Title", "Title", "title important level-1"],
    ["Text\n\n+++\n\n# Title", "Title", "title important level-1"],
    ["<details>\n    ```json\n    [12]\n    ```\n</details>", "12", "code-block embedded language-json number"],
    ["!!! note\n\n    ~~~json\n    [12]\n    ~~~\n\nAfter", "12", "code-block embedded language-json number"],
    ["!!! note\n\n    ~~~json\n    [12]\n    ~~~\n\nAfter", "After", "plain"],
    ["- one\n- two\n\nIt's over", "It's over", "plain"],
  ])("in %j, %s is %s", (code, text, types) => {
    expect(typesAt(language, code, text)).toBe(types);
  });
});

test.each([
  ["export const a = {\n\n  b: 12\n}\n\nText", "12", "script embedded language-tsx number"],
  ["import A from 'a'\n\nIt's text", "It's text", "plain"],
  ["Now we\nimport the data", "import", "plain"],
  ['<Chart when={a > "}"} size="big" />', "size", "tag attr-name"],
  ["Sum: {add(12)}", "12", "interpolation embedded language-tsx number"],
  ["Write \\{ or `{`, it's text", "it's text", "plain"],
  ["A {it's} brace\n\n# Title", "Title", "title important level-1"],
  ["Text\n\n    indented **text**", "text", "bold"],
])("in the MDX %j, %s is %s", (code, text, types) => {
  expect(typesAt(mdx, code, text)).toBe(types);
});

test.each([
  ["[![Build](badge.svg)](report)", "badge.svg", "link-text url image"],
  ["[![Build](badge.svg)](report)", "report", "url"],
  ["[![Build][badge]][report]", "report", "url link-label"],
  ["[https://a.example](b)", "a.example", "url link-text"],
  ["[![open\n\nnext", "next", "plain"],
  ["- item\n  more\n\nafter", "more", "list-text"],
  ["- item\n  more\n\nafter", "after", "plain"],
])("in %j, %j is [%s]", (code, text, types) => expect(typesAt(markdown, code, text)).toBe(types));
