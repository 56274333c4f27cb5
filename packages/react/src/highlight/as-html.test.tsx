import javascript from "@tintline/languages/javascript";
import fc from "fast-check";
import { createElement, Fragment } from "react";
import { renderToString } from "react-dom/server";
import { expect, it, vi } from "vitest";
import { Highlight, themes } from "../entries";
import { Highlight as LiteHighlight } from "../entries/lite";
import { asHtml } from "./as-html";

const usualChildren = ({ className, style, tokens, getLineProps, getTokenProps }) => (
  <pre className={className} style={style}>
    {tokens.map((line, i) => (
      <div key={i} {...getLineProps({ line })}>
        <span className="number">{i + 1}</span>
        {line.map((token, j) => (
          <span key={j} {...getTokenProps({ token })} />
        ))}
      </div>
    ))}
  </pre>
);

it.each(Object.entries({ ...themes, none: null }))("writes the usual block under %s as React does", (_, theme) => {
  const props = { code: "\n/** @see 'a' */\nif (a < b && `${c}`) f(\"</pre>\");\n", language: javascript, theme };
  let block;
  const expected = renderToString(<LiteHighlight {...props}>{(all) => (block = usualChildren(all))}</LiteHighlight>);
  expect(renderToString(<Highlight {...props}>{usualChildren}</Highlight>)).toBe(expected);
  expect((asHtml(block) as any).props).toHaveProperty("dangerouslySetInnerHTML");
});

it("changes the HTML of no tree", () => {
  const text = fc.string({ unit: fc.constantFrom(..."a <>&\"'\n;"), maxLength: 4 });
  const style = fc.dictionary(
    fc.constantFrom("color", "fontStyle", "WebkitUserSelect", "msFlex", "--mine", "margin"),
    fc.oneof({ arbitrary: text, weight: 6 }, fc.constantFrom(undefined, null, false, 0, 1)),
    { maxKeys: 2, noNullPrototype: true },
  );
  const usual = fc.record({ className: text, style }, { requiredKeys: [] });
  const props = fc.oneof(
    { arbitrary: usual, weight: 12 },
    fc.constantFrom({ title: "a" }, { className: 1, style: null }),
  );
  const types = fc.constantFrom<any>("span", "span", "span", "div", "code", "b", Fragment, () => "own");
  const { element } = fc.letrec<any>((tie) => ({
    element: fc
      .tuple(types, props, fc.array(tie("child"), { maxLength: 2 }))
      .map(([type, props, children]) => createElement(type, props, ...children)),
    child: fc.oneof({ maxDepth: 3 }, text, fc.constantFrom(null, true, false, 0), tie("element"), tie("element")),
  }));
  // React warns of some of these props.
  const error = vi.spyOn(console, "error").mockImplementation(() => {});
  let rewritten = 0;
  fc.assert(
    fc.property(element, (child: any) => {
      const block = <pre>{[child, child]}</pre>;
      rewritten += Number(asHtml(block) !== block);
      expect(renderToString(asHtml(block))).toBe(renderToString(block));
    }),
    { seed: 1, numRuns: 2000 },
  );
  error.mockRestore();
  expect(rewritten).toBeGreaterThan(200);
});
