import { createRequire } from "node:module";
import { tokenize } from "@tintline/core";
import { allLanguages } from "@tintline/languages/all";
import * as original from "prism-react-renderer";
import { renderToStaticMarkup } from "react-dom/server";
import { refractor } from "refractor/core";
import { beforeEach, describe, expect, test, vi } from "vitest";

const require = createRequire(import.meta.url);
const CODE = `<a href="b">&amp; {{ c }} <?php echo 1; ?></a>
/** @param {string} d */ const e = f.g(css\`a { color: red }\`, /h+/) # i
\`\`\`js
let j = 1 < 2
\`\`\``;

let compat;
beforeEach(async () => {
  // Each test gets a Prism of its own.
  vi.resetModules();
  compat = await import("../entries/compat");
});

function renderProps(props, { Highlight } = compat) {
  let seen;
  renderToStaticMarkup(<Highlight code={CODE} {...props} children={(all) => ((seen = all), null)} />);
  return seen;
}

const tokensOf = (language, props = {}) => renderProps({ language, ...props }).tokens;
const ourTokens = async (name) => tokenize(CODE, await allLanguages.load(name));
const originalTokens = (language) =>
  renderProps({ language }, original).tokens.map((line) => line.filter((token) => token.content));
const namesIn = ({ languages }) => Object.keys(languages).filter((name) => typeof languages[name] === "object");
const originalNames = namesIn(original.Prism);

/** As Docusaurus does for its `additionalLanguages`. */
function addTheOldWay(Prism, ...names) {
  vi.stubGlobal("Prism", Prism);
  for (const name of names) {
    const file = require.resolve(`prismjs/components/prism-${name}`);
    delete require.cache[file];
    require(file);
  }
  vi.unstubAllGlobals();
}

test("exports what both versions of the original do, and touches neither a global nor refractor", () => {
  expect(Object.keys(compat).sort()).toEqual([
    "Highlight",
    "Prism",
    "default",
    "defaultProps",
    "normalizeTokens",
    "themes",
    "useTokenize",
  ]);
  expect(Object.keys(compat.themes)).toEqual(expect.arrayContaining(Object.keys(original.themes)));
  expect(namesIn(compat.Prism).sort()).toEqual(originalNames.toSorted());
  expect("Prism" in globalThis).toBe(false);
  expect(refractor.listLanguages()).toEqual(["plain", "plaintext", "text", "txt"]);
});

test("uses our grammar where there is one, and otherwise the original's", async () => {
  for (const name of originalNames) {
    const isOurs = "states" in ((await allLanguages.load(name)) ?? {});
    const expected = isOurs ? await ourTokens(name) : originalTokens(name);
    expect(tokensOf(name), name).toEqual(expected);
    expect(tokensOf(name, { prism: compat.Prism }), name).toEqual(expected);
  }
  expect(tokensOf("bash")).toEqual(await ourTokens("bash"));
});

test("names the class as it was given, and leaves an unknown language quietly plain", () => {
  const warn = vi.spyOn(console, "warn");
  expect(renderProps({ language: "JS" }).className).toBe("prism-code language-js");
  for (const language of ["nothing", "extend", "__proto__", ""]) {
    expect(tokensOf(language, { code: "a 1" })).toEqual([[{ types: ["plain"], content: "a 1" }]]);
  }
  expect(warn).not.toHaveBeenCalled();
});

test("uses another Prism for all that it knows", async () => {
  expect(tokensOf("jsx", { prism: original.Prism })).toEqual(originalTokens("jsx"));
  expect(tokensOf("bash", { prism: original.Prism })).toEqual(await ourTokens("bash"));
});

describe("Prism", () => {
  test.each([["elixir"], ["dart"], ["less"], ["java", "scala"]])("takes the component %s the old way", (...names) => {
    addTheOldWay(compat.Prism, ...names);
    addTheOldWay(original.Prism, ...names);
    expect(tokensOf(names.at(-1))).toEqual(originalTokens(names.at(-1)));
    expect(new Set(tokensOf(names.at(-1)).flatMap((line) => line.flatMap(({ types }) => types))).size).toBeGreaterThan(
      3,
    );
  });

  // The original drops what `before-tokenize` changes, so it shows no markup around a template's tags.
  test("runs the hooks of a component", () => {
    addTheOldWay(compat.Prism, "markup-templating", "handlebars");
    const [line] = tokensOf("handlebars");
    expect(line).toContainEqual({ types: ["tag", "attr-name"], content: "href" });
    expect(line).toContainEqual({ types: ["handlebars", "language-handlebars", "variable"], content: "c" });
  });

  test("keeps to our grammars when Prism's own are added or run", async () => {
    const names = ["bash", "json", "java", "diff", "scss", "toml", "csharp", "ruby", "php", "python", "typescript"];
    addTheOldWay(compat.Prism, "markup-templating", ...names);
    for (const name of namesIn(compat.Prism)) compat.Prism.highlight(CODE, compat.Prism.languages[name], name);
    for (const name of [...names, "jsx", "html", "css", "markdown"])
      expect(tokensOf(name), name).toEqual(await ourTokens(name));
  });

  test.each([
    ["a new language", "toy", (languages) => (languages.toy = { mine: /const/ })],
    ["a replaced grammar", "bash", (languages) => (languages.bash = { mine: /const/ })],
    ["insertBefore", "js", (languages) => languages.insertBefore("javascript", "keyword", { mine: /const/ })],
    ["a rule set in place", "json", (languages) => (languages.json.mine = /const/)],
    ["a rule pushed in place", "js", (languages) => languages.js.keyword.unshift({ pattern: /const/, alias: "mine" })],
    ["a nested rule", "html", (languages) => (languages.markup.tag.inside["attr-value"].inside.mine = /b/)],
  ])("uses %s, also after a first render", (_, name, change) => {
    const hasMine = () => tokensOf(name).some((line) => line.some(({ types }) => types.includes("mine")));
    expect(hasMine()).toBe(false);
    change(compat.Prism.languages);
    expect(hasMine()).toBe(true);
  });

  test.each(["jsx", "markdown", "graphql", "python"])("highlights %s to the original's HTML", (name) => {
    const html = ({ Prism }) => Prism.highlight(CODE.replace("&amp;", "&lt;"), Prism.languages[name], name);
    expect(html(compat)).toBe(html(original));
  });

  test("makes tokens of its Token class", () => {
    const { Prism } = compat;
    expect(Prism.tokenize("1", Prism.languages.js)[0]).toBeInstanceOf(Prism.Token);
    expect(Prism.Token.stringify(Prism.util.encode(new Prism.Token("a", "<", "b")), "js")).toBe(
      '<span class="token a b">&lt;</span>',
    );
  });
});

test("useTokenize follows the grammar that it is given", async () => {
  const use = (grammar) => {
    let lines;
    const Probe = () => (
      (lines = compat.useTokenize({ prism: compat.Prism, code: CODE, grammar, language: "js" })),
      null
    );
    renderToStaticMarkup(<Probe />);
    return lines;
  };
  expect(use(compat.Prism.languages.js)).toEqual(await ourTokens("js"));
  expect(use({ mine: /^<a/ })[0][0]).toEqual({ types: ["mine"], content: "<a" });
  expect(use(undefined)).toEqual(tokenize(CODE, undefined));
});

test("lets a client change tokens and styles, and no one else sees it", () => {
  const view = ({ tokens, style, getLineProps, getTokenProps }) => ({
    tokens,
    styles: [style, getLineProps({ line: tokens[0] }).style, getTokenProps({ token: tokens[0][0] }).style],
  });
  const render = () => view(renderProps({ code: "let a; let b", language: "js" }));
  const before = structuredClone(render());
  const { tokens, styles } = render();
  tokens[0].shift().types.push("mine");
  for (const style of styles) style.color = "pink";
  expect(tokens[0].flatMap(({ types }) => types)).not.toContain("mine");
  expect(render()).toEqual(before);
});
