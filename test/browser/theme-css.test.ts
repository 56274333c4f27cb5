import { readdirSync, readFileSync } from "node:fs";
import {
  createRegistry,
  cssVariablesTheme,
  definePlugin,
  fromVSCodeTheme,
  markLines,
  markWord,
  toCss,
  toHtml,
  tokenize,
} from "@tintline/core";
import { getStyler } from "@tintline/core/internal";
import { themes } from "@tintline/themes";
import darkPlus from "@tintline/themes/darkPlus";
import githubDark from "@tintline/themes/githubDark";
import githubLight from "@tintline/themes/githubLight";
import lightPlus from "@tintline/themes/lightPlus";
import catppuccin from "@shikijs/themes/catppuccin-mocha";
import monokai from "@shikijs/themes/monokai";
import fc from "fast-check";
import { themes as peerThemes } from "prism-react-renderer";
import { build } from "vite";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { withMarkStyles } from "../../packages/core/src/plugins/mark-styles";
import { toDeclarations } from "../../packages/core/src/theme/css-declarations";
import { flatThemes } from "../flat-themes";
import { launchChromium } from "./chromium";

const INHERITED = ["color", "font-style", "font-weight", "text-shadow"];
const PROPERTIES = [...INHERITED, "background-color", "opacity", "text-decoration-line"];
const SAMPLES = new URL("../../packages/languages/samples/", import.meta.url);

const languages = createRegistry(
  Object.values(import.meta.glob(["../../packages/languages/src/grammars/*.ts", "!**/*.test.ts"], { eager: true })).map(
    (module) => module.default,
  ),
);

const unique = (lists) => [...new Map(lists.map((types) => [types.join(" "), types])).values()];
const realLists = unique(
  readdirSync(SAMPLES)
    .filter((name) => languages.has(name))
    .flatMap((name) =>
      readdirSync(new URL(`${name}/`, SAMPLES))
        .filter((file) => !file.endsWith(".tokens"))
        .flatMap((file) =>
          tokenize(readFileSync(new URL(`${name}/${file}`, SAMPLES), "utf8"), languages.get(name), languages).flat(),
        ),
    )
    .map((token) => token.types),
);
// These two have their fixed places in a list.
const vocabulary = [...new Set(realLists.flat())].filter((type) => type !== "embedded" && type !== "plain");
const randomLists = (minLength, maxLength, numRuns) =>
  fc.sample(fc.uniqueArray(fc.constantFrom(...vocabulary), { minLength, maxLength }), { seed: 1, numRuns });
const lists = unique([...realLists, ...realLists.map((types) => [...types, "marked"]), ...randomLists(1, 3, 400)]);

const rules = (styles, plain = { color: "gray" }) => ({
  plain,
  styles: Object.entries(styles).map(([key, style]) => ({ types: [key], style })),
});
const permutations = (types) =>
  types.flatMap((type) => [
    [type],
    ...permutations(types.filter((other) => other !== type)).map((rest) => [type, ...rest]),
  ]);

let browser, page;
beforeAll(async () => {
  browser = await launchChromium();
  page = await browser.newPage();
});
afterAll(() => browser?.close());

/** Renders each list of types with inline styles and with classes, and lists where the computed styles differ. */
async function differences(theme, typeLists, settings = {}) {
  const { options = {}, label = "tsx", around = "", nested = false, asLines = false, reference = theme } = settings;
  const { properties = nested ? INHERITED : PROPERTIES, css = toCss(theme, options) } = settings;
  const language = languages.get(label);
  const prefix = options.classPrefix ?? "";
  const inline = getStyler(withMarkStyles(reference), language, [definePlugin({})]);
  const classes = getStyler(null, language, [definePlugin({})], prefix);
  const lookOf = (styler, types) => (asLines ? styler.line(Object.assign([], { types })) : styler.token({ types }));
  await page.setContent(`<style>${css}</style><div ${around}></div>`);
  return page.evaluate(
    ({ block, line, items, properties }) => {
      const add = (parent, tag, name, value) => {
        const element = parent.appendChild(document.createElement(tag));
        element.setAttribute(name, value);
        return element;
      };
      const root = document.querySelector("div");
      const blocks = [add(root, "pre", "style", block.style), add(root, "pre", "class", block.className)];
      const lines = line
        ? [add(blocks[0], "div", "style", line.style), add(blocks[1], "div", "class", line.className)]
        : blocks;
      const pairs = items.map(({ name, style, classNames }) => [
        name,
        add(lines[0], "span", "style", style),
        classNames.reduce((parent, className) => add(parent, "span", "class", className), lines[1]),
      ]);
      return [["block", ...blocks], ["line", ...lines], ...pairs].flatMap(([name, ...elements]) => {
        const [expected, actual] = elements.map((element) => getComputedStyle(element));
        return properties
          .filter((property) => expected.getPropertyValue(property) !== actual.getPropertyValue(property))
          .map((property) => `${name}: ${property} ${actual.getPropertyValue(property)}`);
      });
    },
    {
      block: { style: toDeclarations(inline.plain), className: `${prefix}prism-code language-${label}` },
      line: !asLines && { style: toDeclarations(inline.line().style), className: classes.line().className },
      items: typeLists.map((types) => ({
        name: types.join(" "),
        style: toDeclarations(lookOf(inline, types).style),
        classNames: (nested ? types.map((type) => [type]) : [types]).map((part) => lookOf(classes, part).className),
      })),
      properties,
    },
  );
}

describe("classes give what inline styles give", () => {
  const everyTheme = Object.entries({
    ...themes,
    ...Object.fromEntries(Object.entries(peerThemes).map(([name, theme]) => [`peer ${name}`, theme])),
    "flat oneDark": flatThemes.oneDark,
    "flat vscDarkPlus": flatThemes.vscDarkPlus,
    "flat coy": flatThemes.coy,
    "VS Code catppuccin": fromVSCodeTheme(catppuccin),
    "VS Code monokai": fromVSCodeTheme(monokai),
  })
    // Its colour for operators is not valid CSS.
    .filter(([name]) => name !== "peer synthwave84");

  test.each(everyTheme)("%s", async (_, theme) => {
    expect(realLists.length).toBeGreaterThan(100);
    // A line stands in for untyped text that has no element.
    const inTokens = (found) => found.filter((difference) => !difference.startsWith("line: color"));
    expect(inTokens(await differences(theme, lists))).toEqual([]);
    expect(inTokens(await differences(theme, realLists, { nested: true }))).toEqual([]);
  });

  test("at any depth, when the innermost type has a colour", async () => {
    const deep = randomLists(4, 9, 300).map((types) => [...types.filter((type) => type !== "number"), "number"]);
    deep.push(["string", "quote", "number"], ["control-flow", "quoted", "number"]);
    expect(await differences(themes.tintlineDark, deep, { properties: ["color"] })).toEqual([]);
  });

  const chained = rules({
    "b.a": { color: "red" },
    "a.c": { color: "blue", fontWeight: 700 },
    a: { color: "green", fontStyle: "italic" },
    b: { color: "teal", opacity: 0.5 },
    c: { color: "navy", fontStyle: "normal" },
    d: { color: undefined },
    "c .token.b.a": { color: "olive" },
    "language-html.d": { color: "pink" },
    plain: { color: "purple" },
  });
  const shortLists = permutations(["a", "b", "c", "d", "plain", "other"]).filter((types) => types.length <= 3);

  test.each(["tsx", "html", "markup"])("with chains and every order of types, in %s", async (label) => {
    expect(await differences(chained, shortLists, { label })).toEqual([]);
  });

  test("and the comparison sees a difference", async () => {
    const reference = rules({ a: { color: "red" } });
    expect(await differences(rules({ a: { color: "blue" } }), [["a"]], { reference })).toEqual([
      "a: color rgb(0, 0, 255)",
    ]);
  });

  test.each(["js", "javascript", "mjs", "json", "html"])("with rules for some languages, in %s", async (label) => {
    const theme = {
      plain: {},
      styles: [
        { types: ["a"], languages: ["JS"], style: { color: "red" } },
        { types: ["a", "b"], style: { color: "green" } },
        { types: ["b", "a.c"], languages: ["javascript", "markup"], style: { color: "blue" } },
        { types: ["c"], languages: ["json"], style: { color: "teal" } },
      ],
    };
    expect(await differences(theme, shortLists, { label })).toEqual([]);
    expect(await differences(theme, shortLists, { label, options: { languages } })).toEqual([]);
  });

  test.each(["tl-", "1", "tw:", '"]{}</style>'])("with the prefix %s", async (classPrefix) => {
    expect(await differences(chained, shortLists, { options: { classPrefix } })).toEqual([]);
  });

  test("on marked lines", async () => {
    const marks = permutations(["line-highlighted", "line-inserted", "line-deleted", "line-dimmed"]).filter(
      (types) => types.length <= 3,
    );
    for (const theme of [themes.dracula, { light: themes.tintlineLight, dark: themes.tintlineDark }]) {
      expect(await differences(theme, marks, { asLines: true })).toEqual([]);
    }
  });

  test("with a theme of variables", async () => {
    const around = 'style="--c-text:navy;--c-string:red;--c-keyword:teal;--c-background:pink"';
    expect(await differences(cssVariablesTheme({ prefix: "--c-" }), lists, { around })).toEqual([]);
    const color = (selector) => page.$eval(selector, (element) => getComputedStyle(element).color);
    expect(await color('[class="token string escape"]')).toBe("rgb(255, 0, 0)");
    expect(await color('[class="token number"]')).toBe("rgb(0, 0, 128)");
  });
});

describe("pairs", () => {
  const pairs = [
    { light: themes.tintlineLight, dark: themes.tintlineDark },
    { light: themes.github, dark: themes.nightOwl },
    { light: peerThemes.vsLight, dark: peerThemes.vsDark },
  ];

  test.each(["light", "dark"])("follow color-scheme: %s", async (scheme) => {
    const around = `style="color-scheme:${scheme}"`;
    for (const pair of pairs) {
      expect(await differences(pair, lists, { around })).toEqual([]);
      expect(await differences(pair, realLists, { around, nested: true })).toEqual([]);
      expect(await differences(pair, lists, { around, reference: pair[scheme], properties: ["color"] })).toEqual([]);
    }
  });

  test.each(["light", "dark"])("follow a class: %s", async (scheme) => {
    for (const pair of pairs) {
      const settings = { around: `class="${scheme}"`, options: { darkSelector: ".dark" }, reference: pair[scheme] };
      expect(await differences(pair, lists, settings)).toEqual([]);
    }
  });
});

describe("themes with rules for each language", () => {
  const pair = { light: githubLight, dark: githubDark };
  const inTokens = async (...args) => (await differences(...args)).filter((found) => !found.startsWith("line: color"));

  test.each(["python", "css", "markdown", "r"])("give what inline styles give, in %s", async (label) => {
    expect(await inTokens(githubDark, realLists, { label })).toEqual([]);
    expect(await inTokens(pair, realLists, { label, around: 'style="color-scheme:dark"' })).toEqual([]);
  });

  test("keep apart on one page", async () => {
    const css = toCss(githubDark, { selector: ".a" }) + toCss(lightPlus, { selector: ".b" });
    expect(await inTokens(githubDark, realLists, { css, around: 'class="a"' })).toEqual([]);
    expect(await inTokens(lightPlus, realLists, { css, around: 'class="b"' })).toEqual([]);
  });

  test("survive a production build with Vite", async () => {
    const source = `${toCss(pair)}.dark{color-scheme:dark}`;
    const { output } = await build({
      configFile: false,
      logLevel: "silent",
      build: { write: false, rollupOptions: { input: "theme.css" } },
      plugins: [{ name: "theme", resolveId: (id) => id, load: (id) => (id === "theme.css" ? source : null) }],
    });
    const css = output.find(({ fileName }) => fileName.endsWith(".css")).source;
    expect(css.length).toBeLessThan(source.length);
    expect(await inTokens(pair, realLists, { css, around: 'class="dark"', properties: ["color"] })).toEqual([]);
  });
});

test.each([
  themes.dracula,
  { light: themes.tintlineLight, dark: themes.tintlineDark },
  darkPlus,
  { light: lightPlus, dark: darkPlus },
])("toHtml looks the same with classes as inline, with a title, numbers and marks (%#)", async (theme) => {
  const code = readFileSync(new URL("tsx/sample.tsx", SAMPLES), "utf8");
  const plugins = [markLines({ highlighted: "1", inserted: "2" }), markWord("value", "marked")];
  const options = { language: "tsx", languages, theme, plugins, lineNumbers: true, title: "a.tsx" };
  const colorsIn = async (html) => {
    await page.setContent(`<div style="width:300px">${html}</div>`);
    return page.evaluate(async () => {
      // Scrolled, the gutter covers the code.
      document.querySelector("pre").scrollLeft = 50;
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
      const colors = [];
      const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
      while (walker.nextNode()) {
        const { data, parentElement } = walker.currentNode;
        if (parentElement.ariaHidden || parentElement.matches("style")) continue;
        colors.push(...[...data.replace(/\s/g, "")].map((letter) => letter + getComputedStyle(parentElement).color));
      }
      const paint = (element, pseudo) => {
        const { backgroundColor, backgroundImage } = getComputedStyle(element, pseudo);
        return `${backgroundColor} ${backgroundImage}`.match(/rgba?\(.*?\)/g).filter((each) => !each.endsWith(", 0)"));
      };
      /** From the topmost opaque layer up, which is all that shows. */
      function layersOf(number) {
        const layers = [...paint(number), ...(number.dataset.number ? paint(number, "::after") : [])];
        const shown = layers.slice(layers.findLastIndex((layer) => layer.startsWith("rgb(")));
        return [...new Set(shown)];
      }
      const all = (selector) => [...document.querySelectorAll(selector)];
      return [
        ...colors,
        ...all("figure, figcaption").map((part) => [getComputedStyle(part).color, paint(part)]),
        // A line's own colour shows only in its text, which is compared above.
        ...all(".token-line").map((line) => paint(line)),
        ...all(".line-number").map((number) => [getComputedStyle(number).color, layersOf(number)]),
      ];
    });
  };
  const classes = `<style>${toCss(theme)}</style>${toHtml(code, { ...options, output: "classes" })}`;
  expect(await colorsIn(classes)).toEqual(await colorsIn(toHtml(code, options)));
});

test.each(["markup", "javascript", "typescript", "json", "markdown", "python", "bash", "yaml"])(
  "the aliases of %s that are known without a registry are real",
  (name) => {
    const css = toCss({ plain: {}, styles: [{ types: ["a"], languages: [name], style: { top: 0 } }] });
    const labels = css.match(/(?<=\.language-)\w+/g);
    expect(labels.length).toBeGreaterThan(1);
    expect(labels.filter((label) => languages.get(label)?.name !== name)).toEqual([]);
  },
);

test("a selector limits the theme to its blocks", async () => {
  const options = { selector: "#docs, .post" };
  expect(await differences(themes.dracula, realLists, { options, around: 'class="post"' })).toEqual([]);
  expect(await differences(themes.dracula, [["keyword"]], { options })).toContain("keyword: color rgb(0, 0, 0)");
});

test("no value or key reaches beyond its declaration", async () => {
  const parts = [
    "red",
    ";",
    "}",
    "{",
    "(",
    ")",
    "[",
    "]",
    '"',
    "'",
    "\\",
    "/*",
    "*/",
    "url(",
    "u\\72l(",
    "\n",
    " ",
    "</style>",
    ";order:1;",
  ];
  const text = fc.array(fc.constantFrom(...parts), { maxLength: 6 }).map((chosen) => chosen.join(""));
  const sheets = fc.sample(fc.tuple(text, text), { seed: 1, numRuns: 1500 }).map(([key, value]) => {
    const css = toCss(
      rules({ [key]: { color: "red" }, a: { "--x": value, [key]: 1, zIndex: 7 } }, { "--x": value, zIndex: 7 }),
      { layout: false },
    );
    expect(css).not.toContain("</");
    // The theme's own rules follow the layers, one on each line.
    return `${css.slice(css.indexOf("\n}\n") + 3)}.last{z-index:1}`;
  });
  const broken = await page.evaluate(
    (all) =>
      all.filter((css) => {
        const sheet = new CSSStyleSheet();
        sheet.replaceSync(css);
        const parsed = [...sheet.cssRules];
        const block = parsed.find((rule) => rule.selectorText.startsWith(".prism-code:where"));
        return (
          parsed.length !== css.split("\n").length ||
          block.style.zIndex !== "7" ||
          parsed.some((rule) => rule.style.order)
        );
      }),
    sheets,
  );
  expect(broken).toEqual([]);
});
