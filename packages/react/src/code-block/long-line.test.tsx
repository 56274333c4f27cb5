// @vitest-environment jsdom
import { render } from "@testing-library/react";
import { toHtml } from "@tintline/core";
import json from "@tintline/languages/json";
import { renderToString } from "react-dom/server";
import { expect, test, vi } from "vitest";
import { groupRanges } from "../../../core/src/block/group-ranges";
import { CodeBlock } from "../entries/lite";

vi.mock("../../../core/src/block/group-ranges", { spy: true });

const text = JSON.stringify(Array.from({ length: 400 }, (_, id) => ({ id, name: "a b" })));
const block = (code) => <CodeBlock code={code} language={json} lineNumbers />;

/** Each character with the style that it is shown in. */
function styled(root) {
  const walker = document.createTreeWalker(root.querySelector("code"), NodeFilter.SHOW_TEXT);
  const characters = [];
  while (walker.nextNode()) {
    const { data, parentElement } = walker.currentNode as Text;
    characters.push(...[...data.replace(/\s/g, "")].map((character) => character + parentElement.style.color));
  }
  return characters;
}

test("only the end of a long line renders again as it grows, and it looks as the whole does", () => {
  const { container, rerender } = render(block(text.slice(0, -60)));
  rerender(block(text.slice(0, -40)));
  rerender(block(text.slice(0, -20)));
  vi.mocked(groupRanges).mockClear();
  rerender(block(text));
  const drawn = vi.mocked(groupRanges).mock.calls.flatMap(([tokens]) => tokens);
  expect(drawn.length).toBeGreaterThan(0);
  expect(drawn.length).toBeLessThan(600);

  const whole = document.createElement("div");
  whole.innerHTML = toHtml(text, { language: json, lineNumbers: true });
  expect(styled(container)).toEqual(styled(whole));
});

test("a long line hydrates", () => {
  const container = document.body.appendChild(document.createElement("div"));
  container.innerHTML = renderToString(block(`${text}\n1`));
  const onRecoverableError = vi.fn();
  render(block(`${text}\n1`), { container, hydrate: true, onRecoverableError });
  expect(onRecoverableError).not.toHaveBeenCalled();
  expect(container.querySelector("code").textContent).toContain(`${text}\n`);
});
