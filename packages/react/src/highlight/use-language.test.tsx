// @vitest-environment jsdom
import { createRegistry, fromPrism } from "@tintline/core";
import { commonLanguages } from "@tintline/languages";
import { allLanguages } from "@tintline/languages/all";
import lua from "@tintline/languages/lua";
import { act, cleanup, render, waitFor } from "@testing-library/react";
import { Prism } from "prism-react-renderer";
import { StrictMode } from "react";
import { hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { CodeBlock, CodeEditor, Highlight } from "../entries";
import * as lite from "../entries/lite";
import { VirtualCodeBlock } from "../entries/virtual";

const CODE = "if x\n\nthen 1";

const codeIn = (Component) => (props) => (
  <Component code={CODE} languages={allLanguages} {...props}>
    {({ className, tokens, getLineProps, getTokenProps }) => (
      <pre className={className}>
        {tokens.map((line, i) => (
          <div key={i} {...getLineProps({ line })}>
            {line.map((token, j) => (
              <span key={j} {...getTokenProps({ token })} />
            ))}
          </div>
        ))}
      </pre>
    )}
  </Component>
);
const Code = codeIn(Highlight);
const LiteCode = codeIn(lite.Highlight);

/** Only the test's own time-out ends the wait. */
const eventually = (check) => waitFor(check, { timeout: 2 ** 30 });
const isColoured = (container) => !!container.querySelector(".number");
const colours = (container) => eventually(() => expect(isColoured(container)).toBe(true));
const linesOf = (container) => [...container.querySelectorAll(".token-line")].map((line) => line.textContent);

const error = vi.spyOn(console, "error").mockImplementation(() => {});
const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
beforeEach(() => void vi.clearAllMocks());
afterEach(cleanup);

async function hydrate(html, element, settle = colours) {
  const container = document.createElement("div");
  container.innerHTML = html;
  const onRecoverableError = vi.fn();
  const root = await act(async () => hydrateRoot(container, element, { onRecoverableError }));
  await settle(container);
  act(() => root.unmount());
  expect(onRecoverableError).not.toHaveBeenCalled();
  expect(error).not.toHaveBeenCalled();
}

test("shows plain text and then the colours, on the same lines", async () => {
  const { container } = render(<Code language="nim" />, { wrapper: StrictMode });
  expect(isColoured(container)).toBe(false);
  const lines = linesOf(container);
  await colours(container);
  expect(linesOf(container)).toEqual(lines);
  expect(container.firstElementChild.className).toBe("prism-code language-nim");
  expect(warn).not.toHaveBeenCalled();
});

test("follows a change of language while one is loading", async () => {
  const { container, rerender } = render(<Code language="ocaml" />);
  rerender(<Code language="text" />);
  await act(() => allLanguages.load("ocaml"));
  expect(isColoured(container)).toBe(false);
  rerender(<Code language="ocaml" />);
  expect(isColoured(container)).toBe(true);
});

test("loads the grammar that a name is meant for, though a common one answers to it meanwhile", async () => {
  const session = fromPrism({ mine: /echo/ }, { name: "session", prism: Prism });
  const languages = createRegistry([{ name: "session", aliases: ["console"], load: async () => session }]);
  const { container } = render(<Code code="echo 1" language="console" languages={languages} />);
  expect(isColoured(container)).toBe(true);
  await eventually(() => expect(container.querySelector(".mine")?.textContent).toBe("echo"));
});

test("hydrates plain text without a mismatch", async () => {
  const html = renderToString(<Code language="haskell" />);
  expect(html).not.toContain("number");
  await hydrate(html, <Code language="haskell" />);
});

test("hydrates late, after another component has fetched the language", async () => {
  const html = renderToString(<Code language="erlang" />);
  await colours(render(<Code language="erlang" />).container);
  await hydrate(html, <Code language="erlang" />);
});

describe("hydrates late, after another component has fetched", () => {
  const onDemand = (language) => createRegistry([{ name: language.name, load: async () => language }]);
  const fetchElsewhere = (language, languages) =>
    colours(render(<Code code="1" language={language} languages={languages} />).container);
  const toy = fromPrism({ number: /\d/ }, { name: "toy", prism: Prism });
  const blocks = {
    Highlight: Code,
    CodeBlock,
    CodeEditor: ({ code, ...props }) => <CodeEditor defaultValue={code} {...props} />,
  };

  describe.each([lua, toy])("$name, which a fence names", (language) => {
    const fenced = (languages) => ({ code: `~~~${language.name}\nx = 1\n~~~`, language: "md", languages, theme: null });

    test.each(Object.entries(blocks))("in %s", async (_, Block: any) => {
      const languages = onDemand(language);
      const html = renderToString(<Block {...fenced(languages)} />);
      await fetchElsewhere(language.name, languages);
      const settled = render(<Block {...fenced(languages)} />).container;
      await hydrate(html, <Block {...fenced(languages)} />, async (container) =>
        expect(isColoured(container)).toBe(isColoured(settled)),
      );
    });

    test("in VirtualCodeBlock", async () => {
      const languages = onDemand(language);
      const html = renderToString(<VirtualCodeBlock {...fenced(languages)} />);
      await fetchElsewhere(language.name, languages);
      await hydrate(html, <VirtualCodeBlock {...fenced(languages)} />, async () => {});
    });
  });

  test.each([
    ["as the language", { language: lua }],
    ["in an array", { language: "lua", languages: [lua] }],
    ["in another registry", { language: "lua", languages: createRegistry([lua]) }],
  ])("a language that this block was given %s", async (_, props) => {
    const html = renderToString(<Code {...props} />);
    expect(html).toContain("token number");
    await fetchElsewhere("lua", onDemand(lua));
    await hydrate(html, <Code {...props} />);
  });

  test("a language that is built in too", async () => {
    const languages = onDemand(commonLanguages.get("python"));
    const html = renderToString(<Code language="python" languages={languages} />);
    await colours(render(<LiteCode language="python" languages={languages} />).container);
    await hydrate(html, <Code language="python" languages={languages} />);
  });
});

test("renders a preloaded language at once, on the server too", async () => {
  await allLanguages.load("julia");
  expect(isColoured(render(<Code language="julia" />).container)).toBe(true);
  const html = renderToString(<Code language="julia" />);
  expect(html).toContain("token number");
  await hydrate(html, <Code language="julia" />);
});

test.each([
  ["a new mount", (languages, { rerender }) => rerender(<Code key="again" language="flaky" languages={languages} />)],
  [
    "`load` and a render",
    async (languages, { rerender }) => {
      await languages.load("flaky");
      rerender(<Code language="flaky" languages={languages} />);
    },
  ],
])("reports a failed load, keeps the text, and tries again on %s", async (_, retry) => {
  const cause = new Error("offline");
  const load = vi.fn(() => allLanguages.load("elm")).mockRejectedValueOnce(cause);
  const languages = createRegistry([{ name: "flaky", load }]);
  const view = render(<Code language="flaky" languages={languages} />);
  await eventually(() => expect(error).toHaveBeenCalledWith(expect.stringContaining('"flaky"'), cause));
  expect(linesOf(view.container)).toEqual(["if x", "\n", "then 1"]);
  expect(load).toHaveBeenCalledOnce();
  await retry(languages, view);
  await colours(view.container);
});

test("lets the caller's Prism tokenize what it knows, with its hooks", () => {
  const run = vi.fn();
  const prism = { tokenize: Prism.tokenize, hooks: { run }, languages: { js: { mine: /x/ }, extend() {} } };
  expect(render(<Code language="JS" prism={prism} />).container.querySelector(".mine").textContent).toBe("x");
  expect(run).toHaveBeenCalledWith("before-tokenize", expect.objectContaining({ code: CODE, language: "js" }));
  expect(isColoured(render(<Code language="json" prism={prism} />).container)).toBe(true);
  for (const language of ["extend", "__proto__"]) {
    expect(linesOf(render(<Code language={language} prism={prism} />).container)[0]).toBe("if x");
  }
});
