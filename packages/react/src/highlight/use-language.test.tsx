// @vitest-environment jsdom
import { createRegistry } from "@tintline/core";
import { allLanguages } from "@tintline/languages/all";
import { act, cleanup, render, waitFor } from "@testing-library/react";
import { Prism } from "prism-react-renderer";
import { StrictMode } from "react";
import { hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Highlight } from "../entries";

const CODE = "if x\n\nthen 1";

const Code = (props) => (
  <Highlight code={CODE} languages={allLanguages} {...props}>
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
  </Highlight>
);

const isColoured = (container) => !!container.querySelector(".number");
const colours = (container) => waitFor(() => expect(isColoured(container)).toBe(true), { timeout: 20_000 });
const linesOf = (container) => [...container.querySelectorAll(".token-line")].map((line) => line.textContent);

const error = vi.spyOn(console, "error").mockImplementation(() => {});
const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
beforeEach(() => void vi.clearAllMocks());
afterEach(cleanup);

async function hydrate(html, element) {
  const container = document.createElement("div");
  container.innerHTML = html;
  const onRecoverableError = vi.fn();
  const root = await act(async () => hydrateRoot(container, element, { onRecoverableError }));
  await colours(container);
  act(() => root.unmount());
  expect(onRecoverableError).not.toHaveBeenCalled();
  expect(error).not.toHaveBeenCalled();
}

test("shows plain text and then the colours, on the same lines", async () => {
  const { container } = render(<Code language="elixir" />, { wrapper: StrictMode });
  expect(isColoured(container)).toBe(false);
  const lines = linesOf(container);
  await colours(container);
  expect(linesOf(container)).toEqual(lines);
  expect(container.firstElementChild.className).toBe("prism-code language-elixir");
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
  await waitFor(() => expect(error).toHaveBeenCalledWith(expect.stringContaining('"flaky"'), cause));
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
