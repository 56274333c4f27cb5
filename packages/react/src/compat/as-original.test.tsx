import * as original from "prism-react-renderer";
import { renderToStaticMarkup } from "react-dom/server";
import { describe, expect, test } from "vitest";
import * as compat from "../entries/compat";

/** Expects `read` to find the same in the render props of both libraries, and returns that. */
function inBoth(propsFor, read) {
  const [expected, actual] = [original, compat].map((library: any) => {
    let seen;
    const children = (props) => ((seen = read(props)), null);
    renderToStaticMarkup(<library.Highlight code="a" language="js" {...propsFor(library)} children={children} />);
    return seen;
  });
  expect(actual).toEqual(expected);
  return actual;
}

const token = (...types) => ({ types, content: "a" });
const RED = { color: "red" };

test.each([
  [["a", "b"], " a b"],
  [{ a: true, b: false, c: 1 }, " a c"],
  [["a", null, [{ b: "yes" }, ["c", 0, 7]], []], " a b c 7"],
  [[], ""],
  [{}, ""],
  [true, ""],
  [false, ""],
  [null, ""],
  [0, ""],
  [3, " 3"],
  [() => "a", ""],
])("a className of %j goes by clsx's rules", (className, added) => {
  const classes = inBoth(
    () => ({}),
    ({ getLineProps, getTokenProps }) => [
      getLineProps({ line: [], className }).className,
      getTokenProps({ token: token("x"), className }).className,
    ],
  );
  expect(classes).toEqual([`token-line${added}`, `token x${added}`]);
});

test.each(["JS", "", "a b", ".js"])("the block's class is the original's for the language %j", (language) => {
  inBoth(
    () => ({ language }),
    ({ className }) => className,
  );
});

describe("a theme", () => {
  const styleOf = (type, language, ...styles) =>
    inBoth(
      () => ({ language, theme: { plain: {}, styles } }),
      ({ getTokenProps }) => getTokenProps({ token: token(type) }).style,
    );

  test.each([{}, { style: undefined }, { style: null }])("may have a rule with %j", (rest) => {
    expect(styleOf("x", "js", { types: ["x"], style: RED }, { types: ["x"], ...rest })).toEqual(RED);
  });

  test("may have a gap among its types, and one language for a list", () => {
    expect(styleOf("x", "js", { types: [undefined, "x"], style: RED, languages: "js" })).toEqual(RED);
  });

  test("has rules for a language with no grammar", () => {
    expect(styleOf("x", "foo", { types: ["x"], style: RED, languages: ["foo"] })).toEqual(RED);
    expect(styleOf("x", "foo", { types: ["x"], style: RED, languages: ["text"] })).toEqual({});
  });

  test("does not style plain text", () => {
    expect(styleOf("plain", "js", { types: ["plain"], style: RED })).toBeUndefined();
  });
});

test.each(Object.keys(original.themes))("%s has the original's shadows", (name) => {
  const shadowed = original.themes[name].styles.flatMap(({ types, style }) => (style.textShadow ? types : []));
  inBoth(
    ({ themes }) => ({ theme: themes[name] }),
    ({ style, getLineProps, getTokenProps }) =>
      [
        style,
        getLineProps({ line: [] }).style,
        ...shadowed.map((type) => getTokenProps({ token: token(type) }).style),
      ].map(({ textShadow }) => textShadow),
  );
});
