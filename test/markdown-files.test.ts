import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { selectAll } from "hast-util-select";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { afterAll, describe, expect, test } from "vitest";
import { remarkCodeGroups } from "../packages/languages/src/markdown-adapters";
import { remarkCodeFiles } from "../packages/tools/src/markdown/code-files";

const folder = realpathSync(mkdtempSync(path.join(tmpdir(), "tintline-")));
const root = path.join(folder, "site");
afterAll(() => rmSync(folder, { recursive: true }));

const REGIONS = `class A {
  // #region body
  one() {
    // #region inner
    // region of the bucket
    // #endregion
  }
  // #endregion body
}
// #region open`;

for (const [name, content] of Object.entries({
  "outside.txt": "outside",
  "site/docs/a.ts": "one\n  two\n  three\n",
  "site/docs/my file.ts": "spaced",
  "site/docs/[id].ts": "route",
  "site/docs/regions.ts": REGIONS,
  "site/docs/windows.cs": Buffer.from("\uFEFF#region é\r\n\tcafé\r\n#endregion\r\n", "utf16le"),
  "site/docs/latin.txt": Buffer.from("café", "latin1"),
  "site/docs/front.md": "---\ntitle: A\n---\n\n<<< ./none.ts",
  "site/src/__init__.py": "pass",
  "site/Dockerfile": "FROM a",
})) {
  mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
  writeFileSync(path.join(folder, name), content);
}
symlinkSync(path.join(folder, "outside.txt"), path.join(root, "docs/link.txt"));
symlinkSync(folder, path.join(root, "docs/up"));

const fence = (info, code = "") => `\`\`\`${info}\n${code}\n\`\`\``;
const textOf = (node) => node.value ?? node.children.map(textOf).join("");

function toTree(value, plugins: any[] = [[remarkCodeFiles, { root }]], page = "docs/page.md") {
  const processor = unified().use(remarkParse).use(plugins).use(remarkRehype);
  return processor.runSync(processor.parse(value), { value, path: path.join(root, page) });
}

const blocksOf = (tree) =>
  selectAll("pre > code", tree).map((code) => [`${code.properties.className}`.slice(9), textOf(code).trimEnd()]);

test.each([
  [fence("js file=./a.ts"), "js", "one\n  two\n  three"],
  [fence("js file=a.ts#L2", "stale"), "js", "  two"],
  [fence("js file=./a.ts#L1-L2"), "js", "one\n  two"],
  [fence("js file=./a.ts#L2-"), "js", "  two\n  three"],
  [fence("file=<rootDir>/Dockerfile"), "docker", "FROM a"],
  [fence("ts file=./my\\ file.ts"), "ts", "spaced"],
  [fence('ts file="./my file.ts"'), "ts", "spaced"],
  [fence('ts file="a title.ts"', "own"), "ts", "own"],
  [fence('ts title="file=none"', "own"), "ts", "own"],
  [fence("ts file=./regions.ts#body"), "ts", "one() {\n  // region of the bucket\n}"],
  [fence("cs file=./windows.cs#é"), "cs", "café"],
  ["<<< @/src/__init__.py", "python", "pass"],
  ["<<< ./my file.ts", "typescript", "spaced"],
  ["<<< ./[id].ts [Route]", "typescript", "route"],
  ["> - <<< ./regions.ts#inner{1 c#}", "c#", "// region of the bucket"],
])("%j is filled", (markdown, language, code) => expect(blocksOf(toTree(markdown))).toEqual([[language, code]]));

test("a snippet keeps its lines, options and title, and the prose around it", () => {
  const tree = toTree("Before\n<<< ./a.ts{1,2 ts:line-numbers} [A]\nAfter\n\n\\<<< ./a.ts\n\n<<<<<<< HEAD");
  expect(selectAll("code", tree)[0].properties.metastring).toBe("{1,2} :line-numbers [A] file=./a.ts");
  expect(selectAll("p", tree).map(textOf)).toEqual(["Before", "After", "<<< ./a.ts", "<<<<<<< HEAD"]);
});

test("snippets are tabs of a group, whichever plugin runs first", () => {
  const plugins = [[remarkCodeFiles, { root }], remarkCodeGroups];
  for (const order of [plugins, plugins.toReversed()]) {
    const tree = toTree("::: code-group\n<<< ./a.ts#L1\n<<< @/Dockerfile\n:::", order);
    expect(selectAll("pre > pre > code", tree).map(textOf)).toEqual(["one\n", "FROM a\n"]);
  }
});

describe("the build fails, with the page and the line,", () => {
  test.each([
    ["./none.ts", /none\.ts does not exist/],
    ["./regions.ts#bdy", /has no region "bdy"\. It has body, inner, open\./],
    ["./regions.ts#open", /"open" of \S+ never ends/],
    ["./a.ts#L2-L9", /the last line is 3/],
    ["../src", /is a folder/],
    ["./latin.txt", /latin\.txt:1 is not valid UTF-8/],
    ["../../outside.txt", /is outside the root/],
    ["@/../outside.txt", /is outside the root/],
    ["./link.txt", /is outside the root/],
    ["./up/outside.txt", /is outside the root/],
    [path.join(folder, "outside.txt"), /does not exist/],
  ])("for %s", (target, cause) => {
    for (const markdown of [fence(`ts file=${target}`), `<<< ${target}`]) {
      expect(() => toTree(`# Title\n\n${markdown}`)).toThrow(new RegExp(`docs/page\\.md:3: .*${cause.source}`));
    }
  });

  test("for every fault at once, and counts front matter that remark never saw", () => {
    expect(() => toTree("<<< ./x.ts\n<<< ./y.ts")).toThrow(/page\.md:1: .*x\.ts.*\n.*page\.md:2: .*y\.ts/);
    expect(() => toTree("<<< ./none.ts", undefined, "docs/front.md")).toThrow(/front\.md:5: /);
  });
});

test("the option encoding reads a legacy file", () => {
  const plugins = [[remarkCodeFiles, { root, encoding: "windows-1252" }]];
  expect(blocksOf(toTree("<<< ./latin.txt", plugins))[0][1]).toBe("café");
});
