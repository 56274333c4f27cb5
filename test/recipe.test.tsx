import { readFileSync } from "node:fs";
import { evaluate } from "@mdx-js/mdx";
import * as markdown from "@tintline/core/markdown";
import * as tintline from "@tintline/react";
import { transformSync } from "esbuild";
import * as react from "react";
import { renderToStaticMarkup } from "react-dom/server";
import ReactMarkdown from "react-markdown";
import * as runtime from "react/jsx-runtime";
import { describe, expect, test } from "vitest";

/** The component that the manual gives, run as it is printed there. */
function loadRecipe() {
  const page = readFileSync(new URL("../docs/components.md", import.meta.url), "utf8");
  const [, source] = /### In react-markdown and MDX[^]*?```tsx\n([^]*?)```/.exec(page);
  const modules = { react, tintline, "react/jsx-runtime": runtime, "tintline/markdown": markdown };
  const module = { exports: {} as any };
  const { code } = transformSync(source, { loader: "tsx", jsx: "automatic", format: "cjs" });
  new Function("module", "require", code)(module, (name) => modules[name]);
  return module.exports.Pre;
}

const components = { pre: loadRecipe() };

const inReactMarkdown = async (text) =>
  renderToStaticMarkup(<ReactMarkdown components={components}>{text}</ReactMarkdown>);

async function inMdx(text) {
  const { default: Content } = await evaluate(text, runtime);
  return renderToStaticMarkup(<Content components={components} />);
}

const textOf = (html) => html.replace(/<[^>]*>/g, "");

describe.each([inReactMarkdown, inMdx])("the recipe %o", (render) => {
  test("highlights a fence, and leaves inline code alone", async () => {
    const html = await render("`let`\n\n```js\nlet a = <b>;\n```");
    expect(html).toMatch(/^<p><code>let<\/code><\/p>\n<figure.*language-js.*<span style="color:#\w+">let ?</);
    expect(textOf(html)).toBe("let\nlet a = &lt;b&gt;;");
  });

  test.each(["```\n```", "```js", "```\na\n```"])("takes %j, as it may come in a stream", async (text) => {
    expect(await render(text)).toContain("prism-code");
  });
});

test("the recipe reads a fence's meta in react-markdown", async () => {
  const html = await inReactMarkdown('```js {2} title="a.js" showLineNumbers{5}\na\nb\n```');
  expect(textOf(html)).toBe("a.js5a\n6b");
  expect(html).toContain("line-highlighted");
});
