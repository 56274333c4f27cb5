import { selectAll } from "hast-util-select";
import remarkDirective from "remark-directive";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { describe, expect, test } from "vitest";
import { remarkCodeGroups } from "../packages/languages/src/markdown-adapters";

const fence = (info, code = "x") => `\`\`\`${info}\n${code}\n\`\`\``;
const textOf = (node) => node.value ?? node.children.map(textOf).join("");

function toTree(markdown, ...plugins) {
  const processor = unified().use(remarkParse).use(plugins).use(remarkCodeGroups).use(remarkRehype);
  return processor.runSync(processor.parse(markdown));
}

/** A group is the list of its fences' meta, and anything else is its text. */
const outline = (markdown, ...plugins) =>
  toTree(markdown, ...plugins).children.flatMap((node) => {
    const fences = selectAll("pre > pre > code", node);
    if (node.type !== "element") return [];
    return [fences.length > 0 ? fences.map(({ properties }) => properties.metastring) : textOf(node).trim()];
  });

const [A, B] = [fence("js [a]"), fence("ts [b]")];

describe("a group", () => {
  test.each([
    ["with blank lines", `::: code-group\n\n${A}\n\n${B}\n\n:::`],
    ["with none", `::: code-group\n${A}\n${B}\n:::`],
    ["with no blank after the colons", `:::code-group\n${A}\n${B}\n:::`],
    ["with more colons", `:::: code-group\n${A}\n${B}\n::::`],
    ["with CRLF", `::: code-group\n${A}\n${B}\n:::\n`.replaceAll("\n", "\r\n")],
    ["in a list", `- ::: code-group\n${A}\n${B}\n:::`.replaceAll("\n", "\n  ")],
    ["in a quote", `> ::: code-group\n${A}\n${B}\n:::`.replaceAll("\n", "\n> ")],
  ])("is read %s, also beside remark-directive", (_, markdown) => {
    expect(outline(markdown)).toEqual([["[a]", "[b]"]]);
    expect(outline(markdown, remarkDirective)).toEqual([["[a]", "[b]"]]);
  });

  test("keeps the prose that touches its markers, or stands between its fences", () => {
    const markdown = `One *two*\nthree  \n::: code-group\n${A}\nAside\n${B}\n:::\n::: code-group\n${B}\n:::\nEnd`;
    expect(outline(markdown)).toEqual(["One two\nthree", ["[a]", "[b]"], "Aside", ["[b]"], "End"]);
  });

  test("that is never closed ends with its last fence", () => {
    expect(outline(`::: code-group\n${A}\n\nText\n\n${B}`)).toEqual([["[a]"], "Text", "x"]);
  });

  test("leaves other containers alone", () => {
    expect(outline(`::: tip\nHello\n:::\n\n${A}`)).toEqual(["::: tip\nHello\n:::", "x"]);
  });

  test("is made of neighbours with tab=", () => {
    const markdown = [fence('js tab="a"'), fence("js tab=b"), fence('js title="tab=c"'), fence('js tab="d"')];
    expect(outline(markdown.join("\n\n"))).toEqual([['tab="a"', "tab=b"], "x", ['tab="d"']]);
  });
});

describe("package managers", () => {
  const commands = (info, code) => selectAll("code", toTree(fence(info, code))).map((node) => textOf(node).trimEnd());

  test.each([
    ["bash npm2yarn", "npm install a"],
    ["package-install", "a"],
    ["package-install", "npm install a"],
    ["npm", "npm install a"],
  ])("%s with %j", (info, code) => {
    expect(commands(info, code)).toEqual(["npm install a", "pnpm add a", "yarn add a", "bun add a"]);
    expect(selectAll("code.language-bash", toTree(fence(info, code)))).toHaveLength(4);
  });

  test("keep the fence's meta, less the word that another tool would read again", () => {
    expect(outline(fence("sh npm2yarn {1}", "npm i"))[0][1]).toBe('tab="pnpm" {1}');
  });

  test.each([
    ["# npm is needed\nnpm i a # from npm", "# npm is needed\nyarn add a # from npm"],
    ["cd a && npm run build && npx b\nnpx c", "cd a && yarn build && yarn dlx b\nyarn dlx c"],
    ["$ CI=1 npm test | tee npm.log", "$ CI=1 yarn test | tee npm.log"],
    ['echo "a; npm install"\npnpm -v\ncat .npmrc', 'echo "a; npm install"\npnpm -v\ncat .npmrc'],
    ["npm install \\\n  a \\\n  --save-dev", "yarn add \\\n  a \\\n  --dev"],
    ["npm whoami && ls", "npm whoami && ls"],
  ])("only the commands of %j change", (code, yarn) => expect(commands("sh npm2yarn", code)[2]).toBe(yarn));
});
