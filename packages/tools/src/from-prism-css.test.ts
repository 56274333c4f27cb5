import { expect, test } from "vitest";
import { fromPrismCss } from "./from-prism-css";

test("takes the block's colours, and none of its layout", () => {
  const { plain } = fromPrismCss(`\ufeff
    code[class*="language-"], pre[class*="language-"] { color: #eee; tab-size: 4 }
    pre[class*="language-"] { background: url(a.png) repeat rgb(1, 2, 3); padding: 1em }
    :not(pre) > code[class*="language-"], pre[class*="language-"]::selection { background: red }
    .token.comment { color: gray }`);
  expect(plain).toEqual({ color: "#eee", backgroundColor: "rgb(1, 2, 3)" });
});

test("turns selectors into chained keys", () => {
  const { styles } = fromPrismCss(`
    .token.atrule .token.url, .token.tag > .token.punctuation, .language-css .token.string, .namespace,
    .token.a:hover, .token.a + .token.b, .toolbar button, .line-numbers .token::before { font-style: italic; margin: 0 }`);
  expect(styles).toEqual([
    { types: ["atrule.url", "tag.punctuation", "language-css.string", "namespace"], style: { fontStyle: "italic" } },
  ]);
});

test("resolves variables, puts important rules last and skips conditional ones", () => {
  const { styles } = fromPrismCss(`
    :root { --red: #f00; --accent: var(--red) }
    .token.a { color: var(--accent) !important }
    .token.a { color: var(--page, blue) }
    @media print { .token.a { color: black } }`);
  expect(styles.map(({ style }) => style.color)).toEqual(["var(--page, blue)", "#f00"]);
});

test("variables that double each other do not grow without bound", () => {
  const doubling = Array.from({ length: 60 }, (_, at) => `--v${at + 1}: var(--v${at}) var(--v${at});`).join("");
  const theme = fromPrismCss(`:root { --v0: a; ${doubling} } .token.a { color: var(--v60) }`);
  expect(JSON.stringify(theme).length).toBeLessThan(1000);
});

test.each([
  ["\n.token.a { color: red", /Unclosed block at line 2, column 1/],
  ["body { color: red }", /styles no token/],
  [undefined, /text of its CSS/],
])("the error for %j names the fault", (css, message) => expect(() => fromPrismCss(css)).toThrow(message));
