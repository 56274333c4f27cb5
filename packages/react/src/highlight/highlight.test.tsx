// @vitest-environment jsdom
import { act, cleanup, render } from "@testing-library/react";
import { tokenize } from "@tintline/core";
import { MAX_LENGTH } from "@tintline/core/internal";
import json from "@tintline/languages/json";
import * as peer from "prism-react-renderer";
import { StrictMode } from "react";
import { hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { afterEach, describe, expect, test, vi } from "vitest";
import { scanLine } from "../../../core/src/tokenizer/scan-line";
import { Highlight, themes, useHighlight } from "../entries/index";
import * as lite from "../entries/lite";

vi.mock("../../../core/src/tokenizer/scan-line", { spy: true });
afterEach(() => {
  cleanup();
  vi.restoreAllMocks();
});

const usual = ({ className, style, tokens, getLineProps, getTokenProps }) => (
  <pre className={className} style={style}>
    {tokens.map((line, i) => (
      <div key={i} {...getLineProps({ line })}>
        {line.map((token, j) => (
          <span key={j} {...getTokenProps({ token })} />
        ))}
      </div>
    ))}
  </pre>
);

function renderPropsOf(props, Component: any = Highlight) {
  let seen;
  renderToString(<Component {...props}>{(all) => ((seen = all), null)}</Component>);
  return seen;
}

/** Renders once, and returns a function that renders again and gives the render props. */
function mount(first) {
  let seen;
  function Probe(props) {
    seen = useHighlight(props);
    return null;
  }
  const { rerender } = render(<Probe {...first} />);
  return (props = {}) => (rerender(<Probe {...first} {...props} />), seen);
}

describe("the render props", () => {
  test.each(Object.keys(peer.themes))("equal prism-react-renderer's under its theme %s", (name) => {
    const props = { code: "", language: "Markup", theme: peer.themes[name] };
    const [ours, theirs] = [Highlight, peer.Highlight].map((Component) => renderPropsOf(props, Component));
    expect([ours.className, ours.style, ours.tokens]).toEqual([theirs.className, theirs.style, theirs.tokens]);
    for (const extra of [{}, { className: "mine", style: { color: "red" }, title: "t", key: 1 }]) {
      expect(ours.getLineProps({ line: [], ...extra })).toEqual(theirs.getLineProps({ line: [], ...extra }));
      const tokens = [["plain"], ["unknown"], ["tag", "attr-value", "punctuation"]].map((types) => ({
        types,
        content: "x",
      }));
      for (const token of [...tokens, ours.tokens[0][0]]) {
        expect(ours.getTokenProps({ token, ...extra })).toEqual(theirs.getTokenProps({ token, ...extra }));
      }
    }
  });

  test("have the colours of Dark+ by default, and take a theme's name", () => {
    expect(renderPropsOf({ language: "js" }).style).toEqual({ color: "#d4d4d4", backgroundColor: "#1e1e1e" });
    expect(renderPropsOf({ language: "js", theme: "dracula" }).style).toEqual(themes.dracula.plain);
    expect(() => renderPropsOf({ language: "js", theme: "constructor" })).toThrow(/no theme "constructor".*dracula/);
  });

  test("have classes and no styles without a theme", () => {
    expect(
      renderToString(<Highlight code={"1\n"} language="js" theme={null} classPrefix="x-" children={usual} />),
    ).toBe(
      '<pre class="x-prism-code language-js"><div class="x-token-line"><span class="x-token x-number">1</span></div>' +
        '<div class="x-token-line"><span class="x-token x-plain">\n</span></div></pre>',
    );
  });
});

describe("rendering again", () => {
  const code = "let a;\nlet b;\nlet c;";

  test("a change of code tokenizes only what changed", () => {
    const again = mount({ code, language: "js" });
    const before = again();
    vi.mocked(scanLine).mockClear();
    const after = again({ code: code.replace("b", "x") });
    expect(vi.mocked(scanLine).mock.calls.map(([text]) => text)).toEqual(["let x;"]);
    expect(after.tokens.map((line) => before.tokens.indexOf(line))).toEqual([0, -1, 2]);
    expect(after.getTokenProps).toBe(before.getTokenProps);
  });

  test("text that is appended to a long line leaves the line's earlier tokens alone", () => {
    const long = `[${"1, ".repeat(300)}`;
    const again = mount({ code: long, language: "json" });
    const [before] = again({ code: `${long}2, ` }).tokens;
    const { tokens } = again({ code: `${long}2, 3]` });
    expect(tokens[0][100]).toBe(before[100]);
    expect(tokens).toEqual(tokenize(`${long}2, 3]`, json));
  });

  test("a change of theme tokenizes nothing", () => {
    const again = mount({ code, language: "js" });
    vi.mocked(scanLine).mockClear();
    expect(again({ theme: "github" }).style).toEqual(themes.github.plain);
    expect(scanLine).not.toHaveBeenCalled();
  });

  test("a pair and an array of languages may be written in place", () => {
    const again = mount({ code: "[1]", language: "json" });
    const inPlace = () => again({ languages: [json], theme: { light: themes.github, dark: themes.dracula } });
    const [first, second] = [inPlace(), inPlace()];
    expect(second.tokens).toBe(first.tokens);
    expect(second.getLineProps).toBe(first.getLineProps);
  });

  test("hydrates in StrictMode with a silent console", async () => {
    const error = vi.spyOn(console, "error");
    const app = (text) => (
      <StrictMode>
        <Highlight code={text} language="tsx" children={usual} />
      </StrictMode>
    );
    const container = document.createElement("div");
    container.innerHTML = renderToString(app(code));
    const root = await act(() => hydrateRoot(container, app(code), { onRecoverableError: console.error }));
    await act(() => root.render(app(`${code} // more`)));
    expect(container.querySelector(".comment").textContent).toBe("// more");
    expect(error).not.toHaveBeenCalled();
  });
});

describe("bad input", () => {
  test.each(["nope", "constructor", "__proto__", undefined])(
    "the language %s is plain, with one warning",
    (language) => {
      const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
      for (let round = 0; round < 2; round++) {
        expect(renderPropsOf({ code: "let a", language }).tokens).toEqual([[{ types: ["plain"], content: "let a" }]]);
      }
      expect(warn.mock.calls).toEqual([[expect.stringContaining("tintline/languages/")]]);
    },
  );

  test("missing code is empty code", () => {
    for (const code of [undefined, null])
      expect(renderPropsOf({ code, language: "js" }).tokens).toEqual(tokenize("", json));
  });

  test("code over the limit is plain, with a warning", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    const { tokens } = renderPropsOf({ code: "1".repeat(MAX_LENGTH + 1), language: "js" });
    expect(tokens.flat().map(({ types, content }) => [types, content.length])).toEqual([[["plain"], MAX_LENGTH + 1]]);
    expect(warn.mock.calls).toEqual([[expect.stringContaining(`${MAX_LENGTH}`)]]);
  });

  test("a malformed theme names the rule at fault", () => {
    const theme = {
      plain: {},
      styles: [
        { types: ["a"], style: {} },
        { types: "b", style: {} },
      ],
    };
    expect(() => renderPropsOf({ language: "js", theme })).toThrow(/styles\[1\]/);
  });
});

test("the lite entry knows only the languages that it is given", () => {
  vi.spyOn(console, "warn").mockImplementation(() => {});
  const typesOf = (props) => renderPropsOf({ code: "1", ...props }, lite.Highlight).tokens[0][0].types;
  expect(typesOf({ language: "json" })).toEqual(["plain"]);
  expect(typesOf({ language: json })).toEqual(["number"]);
  expect(typesOf({ language: "JSONC", languages: [json] })).toEqual(["number"]);
});
