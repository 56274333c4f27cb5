// @vitest-environment jsdom
import json from "@tintline/languages/json";
import python from "@tintline/languages/python";
import { act, cleanup, render, waitFor } from "@testing-library/react";
import { hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { refractor } from "refractor/core";
import haskell from "refractor/haskell";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";

let library;
beforeEach(async () => {
  vi.resetModules();
  library = await import("../../entries/react-syntax-highlighter");
});
afterEach(() => {
  cleanup();
  vi.restoreAllMocks();
});

function show(Component, language, code) {
  const { container } = render(
    <Component language={language} useInlineStyles={false}>
      {code}
    </Component>,
  );
  return container;
}

const keywordsIn = (root: Element) =>
  Array.from(root.querySelectorAll(".keyword, .hljs-keyword"), (each) => each.textContent).join(" ");

const PYTHON = "def main():\n    import os\n    return None";
const HASKELL = "module A where";

test("the full builds have our languages at once, and fetch Prism's", async () => {
  expect(keywordsIn(show(library.Prism, "RB", "def a"))).toBe("def");
  const blocks = [show(library.Prism, "hs", HASKELL), show(library.default, "delphi", "begin")];
  expect(blocks.map(keywordsIn)).toEqual(["", ""]);
  await waitFor(() => expect(blocks.map(keywordsIn)).toEqual(["module where", "begin"]), { timeout: 60_000 });
});

test.each(["PrismAsync", "PrismAsyncLight", "LightAsync"])("%s fetches ours too", async (name) => {
  const Component = library[name];
  expect([Component.isSupportedLanguage("rb"), Component.isRegistered("rb")]).toEqual([true, false]);
  const block = show(Component, "rb", "def a");
  await waitFor(() => expect(keywordsIn(block)).toBe("def"), { timeout: 60_000 });
  expect(Component.isRegistered("rb")).toBe(true);
  await expect(Component.loadLanguage("nothing")).rejects.toThrow('"nothing" is unknown');
});

test("a missing or unknown language is quietly plain in the builds on Prism", () => {
  const warn = vi.spyOn(console, "warn");
  for (const language of [undefined, "nothing", "constructor", "text"]) {
    for (const name of ["Prism", "PrismLight"]) expect(keywordsIn(show(library[name], language, PYTHON))).toBe("");
  }
  expect(warn).not.toHaveBeenCalled();
});

describe("PrismLight", () => {
  test("knows what is registered, under its own names and its aliases", () => {
    const { PrismLight } = library;
    expect(keywordsIn(show(PrismLight, "python", "def a"))).toBe("");
    PrismLight.alias("python", ["snake"]);
    PrismLight.alias({ haskell: "curry" });
    PrismLight.registerLanguage("whatever", { default: { ...json, brings: [python] } });
    PrismLight.registerLanguage("haskell", haskell);
    for (const name of ["py", "snake"]) expect(keywordsIn(show(PrismLight, name, "def a"))).toBe("def");
    for (const name of ["hs", "curry"]) expect(keywordsIn(show(PrismLight, name, HASKELL))).toBe("module where");
  });

  test("runs an app's own syntax, which the other builds on Prism then know too", () => {
    const mine = Object.assign((prism) => void (prism.languages.mine = { keyword: /go/ }), { displayName: "mine" });
    library.PrismLight.registerLanguage("mine", mine);
    expect(keywordsIn(show(library.Prism, "mine", "go on"))).toBe("go");
    expect(refractor.registered("mine")).toBe(false);
  });

  test("names what cannot be registered", () => {
    expect(() => library.PrismLight.registerLanguage("a", undefined)).toThrow('no language for "a"');
    const needy = Object.assign((prism) => prism.languages.extend("go", {}), { displayName: "needy" });
    expect(() => library.PrismLight.registerLanguage("needy", needy)).toThrow('"needy" failed');
  });
});

describe("the builds on highlight.js", () => {
  test("detect a missing or unknown language, but not in plain text", () => {
    const found = [undefined, "nothing", "text", "plaintext"].map((name) =>
      keywordsIn(show(library.default, name, PYTHON)),
    );
    expect(found).toEqual(["def import return", "def import return", "", ""]);
  });

  test("know its names, and warn of a language that only it has", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    expect(keywordsIn(show(library.default, "sql_more", "select a"))).toBe("select");
    expect(keywordsIn(show(library.default, "axapta", PYTHON))).toBe("");
    expect(warn.mock.calls).toEqual([[expect.stringContaining('only highlight.js has the language "axapta"')]]);
  });

  test("Light registers under the given name, and falls back on its only language", async () => {
    library.Light.registerLanguage("snake", python);
    for (const name of ["snake", "python"]) expect(keywordsIn(show(library.Light, name, "pass"))).toBe("pass");
    const block = show(library.Light, undefined, "pass");
    await waitFor(() => expect(keywordsIn(block)).toBe("pass"), { timeout: 60_000 });
  });

  test("Light fetches detection, and chooses among its languages", async () => {
    library.Light.registerLanguage("json", json);
    library.Light.registerLanguage("python", python);
    const block = show(library.Light, undefined, PYTHON);
    expect([keywordsIn(block), block.textContent]).toEqual(["", PYTHON]);
    await waitFor(() => expect(keywordsIn(block)).toBe("def import return"), { timeout: 60_000 });
  });

  test("Light fetches the namesake of a grammar of highlight.js's own", async () => {
    library.Light.registerLanguage("ruby", () => ({ contains: [] }));
    const block = show(library.Light, "ruby", "def a");
    await waitFor(() => expect(keywordsIn(block)).toBe("def"), { timeout: 60_000 });
  });
});

test.each([
  ["a tag", "code"],
  ["a component", ({ children }) => <code>{children}</code>],
])("hydration keeps a server's colours until it has fetched the language, with %s as CodeTag", async (_, CodeTag) => {
  const block = ({ Prism }, code) => (
    <Prism language="haskell" useInlineStyles={false} showLineNumbers CodeTag={CodeTag}>
      {code}
    </Prism>
  );
  const browser = library;
  vi.resetModules();
  vi.doMock("#server-syntaxes", () => ({ syntaxes: new Map([["haskell", haskell]]) }));
  const container = document.createElement("div");
  container.innerHTML = renderToString(block(await import("../../entries/react-syntax-highlighter"), HASKELL));
  vi.doUnmock("#server-syntaxes");
  const served = container.querySelector(".keyword");
  const seen = new Set([keywordsIn(container)]);
  new MutationObserver(() => seen.add(keywordsIn(container))).observe(container, { childList: true, subtree: true });

  const error = vi.spyOn(console, "error");
  let root;
  act(() => void (root = hydrateRoot(container, block(browser, HASKELL), { onRecoverableError: console.error })));
  expect(container.contains(served)).toBe(true);
  await waitFor(() => expect(container.contains(served)).toBe(false), { timeout: 60_000 });
  expect([[...seen], container.textContent]).toEqual([["module where"], `1${HASKELL}`]);
  act(() => root.render(block(browser, "import A")));
  expect(container.textContent).toBe("1import A");
  expect(error).not.toHaveBeenCalled();
});

test("the factories run an app's own refractor", async () => {
  const { createAsyncHighlighter, createLanguageLoader, highlight } = await import("./own-tokenizer");
  const Async = createAsyncHighlighter({
    loader: async () => refractor,
    registerLanguage: (generator: any, _, language) => generator.register(language),
    languageLoaders: { haskell: createLanguageLoader("haskell", () => import("refractor/haskell")) },
  });
  const block = show(Async, "haskell", HASKELL);
  await waitFor(() => expect(keywordsIn(block)).toBe("module where"), { timeout: 60_000 });
  expect(keywordsIn(show(highlight(refractor), "haskell", HASKELL))).toBe("module where");
});
