import { renderToStaticMarkup } from "react-dom/server";
import { expect, test, vi } from "vitest";
import Highlight, { defaultProps, Highlight as Highlight2, Prism, themes } from "../entries/compat";

function renderProps(props, Component: any = Highlight) {
  let given;
  renderToStaticMarkup(<Component {...props}>{(each) => void (given = each)}</Component>);
  return given;
}

test("defaultProps gives the bundled Prism and duotoneDark", () => {
  expect(defaultProps).toEqual({ Prism, theme: themes.duotoneDark });
  const { style, className } = renderProps({ ...defaultProps, code: "let a", language: "js" });
  expect([className, style.backgroundColor]).toEqual(["prism-code language-js", "#2a2734"]);
});

test("without a theme there are no styles, and the getters pass a key on", () => {
  const { tokens, style, getLineProps, getTokenProps } = renderProps({ Prism, code: "1", language: "js" });
  expect(style).toEqual({});
  expect(getLineProps({ line: tokens[0], key: 3 })).toEqual({ className: "token-line", key: 3 });
  expect(getTokenProps({ token: tokens[0][0], key: 0 })).toEqual({ className: "token number", children: "1", key: 0 });
});

test("the prop `Prism` tokenizes", () => {
  const own = { ...Prism, languages: { mine: { shout: /A+/ } } };
  expect(renderProps({ Prism: own, code: "AA", language: "mine" }).tokens).toEqual([
    [{ types: ["shout"], content: "AA" }],
  ]);
});

test.each(Object.entries({ makefile: "# a", less: "// a", ocaml: "(* a *)", wasm: ";; a", handlebars: "{{! a }}" }))(
  "%s, which only version 1 bundles, is known",
  (language, code) => {
    expect(renderProps({ ...defaultProps, code, language }).tokens[0][0].types).toContain("comment");
  },
);

test("a number as code is text, with no warning", () => {
  const warn = vi.spyOn(console, "warn");
  for (const Component of [Highlight, Highlight2]) {
    expect(renderProps({ code: 12, language: "js" }, Component).tokens).toEqual([
      [{ types: ["number"], content: "12" }],
    ]);
  }
  expect(warn).not.toHaveBeenCalled();
});
