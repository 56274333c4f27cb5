// @vitest-environment jsdom
import { cleanup, render } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import json from "@tintline/languages/json";
import { renderToString } from "react-dom/server";
import { afterEach, expect, it, vi } from "vitest";
import { CodeEditor } from "../entries/lite";

afterEach(cleanup);

it("can be tested in jsdom, which has no execCommand and no layout", async () => {
  const onValueChange = vi.fn();
  const { container, getByRole } = render(<CodeEditor language={json} theme={null} onValueChange={onValueChange} />);
  await userEvent.type(getByRole("textbox"), "{Tab}12");
  await new Promise(requestAnimationFrame);
  expect(onValueChange.mock.calls).toEqual([["  "], ["  1"], ["  12"]]);
  expect(container.querySelector(".number")?.textContent.trim()).toBe("12");
});

it.each([
  [{ tabSize: 0 }, "tabSize must be a whole number from 1, not 0"],
  [{ value: 5 }, "the code must be a string, not number"],
])("names the fault in %j", (props: any, message) => {
  expect(() => renderToString(<CodeEditor language={json} {...props} />)).toThrow(message);
});
