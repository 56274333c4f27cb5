// @vitest-environment jsdom
import { render } from "@testing-library/react";
import { CodeBlock } from "@tintline/react";
import { createHighlighter, createJavaScriptRegexEngine } from "shiki";
import { expect, test, vi } from "vitest";
import { fromShiki } from "../packages/languages/src/shiki/from-shiki";

test("a block that streams one of Shiki's languages reads only the new line", async () => {
  const highlighter = await createHighlighter({ themes: [], langs: ["gleam"], engine: createJavaScriptRegexEngine() });
  const language = fromShiki(highlighter, "gleam");
  const block = (code) => <CodeBlock code={code} language={language} theme={null} />;
  const start = 'let text = "one\ntwo';
  const { container, rerender } = render(block(start));

  const reading = vi.spyOn(highlighter.getLanguage("gleam"), "tokenizeLine");
  rerender(block(`${start}" 42`));
  expect(reading.mock.calls.map(([text]) => text)).toEqual(['two" 42']);
  expect(container.querySelector(".number").textContent).toBe("42");
  highlighter.dispose();
});
