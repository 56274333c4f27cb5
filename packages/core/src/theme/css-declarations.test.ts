import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { toDeclarations } from "./css-declarations";

test("writes names and numbers as React does", () => {
  const style = {
    backgroundColor: " #fff ",
    WebkitLineClamp: 2,
    msFlex: 1,
    "--myGap": 4,
    width: 4,
    margin: 0,
    opacity: 0.5,
    fontWeight: 700,
    tabSize: 2,
    color: undefined,
    top: null,
    left: "",
    right: false,
  };
  expect(`<i style="${toDeclarations(style)}"></i>`).toBe(renderToStaticMarkup(createElement("i", { style })));
});

test.each([
  "light-dark(rgb(0 0 0 / 50%),var(--a,#fff))",
  '"Fira; Code", \'It\\\'s}\', "日本語"',
  "url(data:image/png;base64,AA==)",
  'url("a(1).png")',
])("keeps %s", (value) => expect(toDeclarations({ a: value })).toBe(`a:${value}`));

test.each([
  "red;top:0",
  "red}",
  "a{",
  "rgb(0",
  "a)",
  "[a)",
  '"a',
  "a/*",
  "a\\",
  '"</style>"',
  'url(a")")',
  "\u001b",
  NaN,
  {},
])("drops the value %j, and keeps the rest", (value) => expect(toDeclarations({ color: value, top: 0 })).toBe("top:0"));

test("drops a name that is not one", () => expect(toDeclarations({ "a:b;c": "red" })).toBe(""));
