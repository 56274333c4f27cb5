// @vitest-environment jsdom
import { act, cleanup, render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { definePlugin, notation, stripComments } from "@tintline/core";
import { createRef } from "react";
import { renderToString } from "react-dom/server";
import { afterEach, describe, expect, it, vi } from "vitest";
import { CodeBlock } from "../entries";
import { CodeDiff } from "../entries/diff";
import { scrollToLine, useFollow, useLineSelection, useSearch } from "../entries/hooks";
import { fromFragment, toFragment } from "./line-selection";

afterEach(() => {
  cleanup();
  history.replaceState(null, "", "/");
});

let hooks;

function Worked({ Block = CodeBlock, selection, search, ...props }: any) {
  hooks = { selection: useLineSelection(selection), search: useSearch({ code: props.code, ...search }) };
  const follow = useFollow();
  const joined = hooks.selection.getBlockProps(hooks.search.getBlockProps({ lineNumbers: true, ...props }));
  return <Block language="js" {...follow.getBlockProps(joined)} />;
}

const code = "one\ntwo\nthree\nfour";
const numberOf = (line) => document.querySelector(`[data-line="${line}"] .line-number`);
const selected = () => [...document.querySelectorAll(".line-selected")].map((line) => line.getAttribute("data-line"));

describe("useLineSelection", () => {
  it("reports, and leaves a controlled selection to its owner", async () => {
    const onValueChange = vi.fn();
    render(<Worked code={code} selection={{ value: { start: 1, end: 2 }, onValueChange }} />);
    await userEvent.click(numberOf(4));
    expect(onValueChange.mock.calls).toEqual([[{ start: 4, end: 4 }]]);
    expect(selected()).toEqual(["1", "2"]);
  });

  it("goes by the shown numbers where a plugin drops lines", async () => {
    render(<Worked code={"// gone\na\nb"} plugins={[stripComments()]} startLine={10} />);
    await userEvent.click(numberOf(11));
    expect(document.querySelector(".line-selected").textContent).toBe("11b");
  });

  it("renders its selection on a server", () => {
    const html = renderToString(<Worked code={code} selection={{ defaultValue: { start: 2, end: 3 }, hash: true }} />);
    expect(html.match(/line-selected/g)).toHaveLength(2);
  });

  it("takes only the address that has its prefix", () => {
    history.replaceState(null, "", "#b-L3-L2");
    render(<Worked code={code} selection={{ hash: true }} />);
    expect(selected()).toEqual([]);
    render(<Worked code={code} selection={{ hash: "b-" }} />);
    expect(selected()).toEqual(["2", "3"]);
  });

  it("writes fragments that it reads back", () => {
    const value = { start: 4, end: 9, side: "before", file: "a:after:b c.ts" } as const;
    expect(toFragment(value)).toBe("a:after:b c.ts:before:L4-L9");
    expect(fromFragment(encodeURI(toFragment(value)), "")).toEqual(value);
    expect(["", "L", "Loops", "L1-", "top:L1", "%"].map((text) => fromFragment(text, ""))).toEqual(Array(6).fill(null));
  });

  it("keeps the app's ref and handlers, which may take an event over", async () => {
    const ref = createRef();
    render(<Worked code={code} ref={ref} onMouseDown={(event) => event.preventDefault()} />);
    await userEvent.click(numberOf(1));
    expect([ref.current, selected()]).toEqual([document.querySelector("pre"), []]);
  });

  it("leaves alone a block that stands in a note", async () => {
    render(<Worked code={code} notes={{ 1: <CodeBlock code="x" lineNumbers startLine={90} /> }} />);
    await userEvent.click(numberOf(90));
    expect(hooks.selection.value).toBe(null);
    expect(scrollToLine(document.querySelector("pre"), 90)).toBe(false);
  });
});

describe("useSearch", () => {
  it.each([
    [{ query: "o" }, 4],
    [{ query: "O", caseSensitive: true }, 1],
    [{ query: "." }, 1],
    [{ query: "^t|e$", regex: true }, 3],
    [{ query: "x*", regex: true }, 0],
    [{ query: String.raw`\p{Lu}|\n`, regex: true, caseSensitive: true }, 1],
    [{ query: String.raw`\-`, regex: true }, 1],
    [{ query: /O/y }, 1],
    [{ query: "" }, 0],
  ])("counts %o", (search, count) => {
    render(<Worked code={"One\r\ntwo.\rtoo-\n"} theme={null} search={search} />);
    expect(hooks.search).toMatchObject({ count, error: null });
    // Each hit here is one character, and neighbours share an element.
    expect([...document.querySelectorAll(".search-match")].map((hit) => hit.textContent).join("")).toHaveLength(count);
  });

  it("reports a malformed expression", () => {
    render(<Worked code={code} search={{ query: "(o", regex: true }} />);
    expect(hooks.search).toMatchObject({ count: 0, index: -1, current: null, error: expect.stringMatching(/group/) });
    expect(screen.getAllByRole("status").map((region) => region.textContent)).toContain(hooks.search.error);
  });

  it("keeps its place as the code grows, and starts again with a new query", () => {
    const { rerender } = render(<Worked code={code} search={{ query: "o" }} />);
    act(hooks.search.next);
    rerender(<Worked code={`${code}\nmore`} search={{ query: "o" }} />);
    expect(hooks.search).toMatchObject({ count: 4, index: 1, current: { line: 2 } });
    rerender(<Worked code={code} search={{ query: "e" }} />);
    expect(hooks.search).toMatchObject({ count: 3, index: 0 });
  });

  it.each([
    [{ code: "\x1b[31mred\x1b[0m\n31", language: "ansi" }, 2],
    [{ code: "// [!code highlight:31]\na\n31", plugins: [notation()], startLine: 5 }, 6],
  ])("searches what is shown of %j", (props, line) => {
    render(<Worked {...props} search={{ query: "31" }} />);
    expect(hooks.search).toMatchObject({ count: 1, current: { line } });
    expect(document.querySelector(`[data-line="${line}"] [data-current-match]`).textContent).toBe("31");
  });

  const [before, after] = ["a\na1\n", "a\na2\na3\n"];
  it.each([
    [undefined, 4],
    [before, 2],
    [after, 3],
  ])("searches %j in a diff", (code, count) => {
    render(<Worked Block={CodeDiff} {...{ before, after }} theme={null} search={{ code, query: "a" }} />);
    expect(hooks.search.count).toBe(count);
    expect(document.querySelectorAll(".search-match")).toHaveLength(count);
  });
});

describe("a diff", () => {
  const patch = ["a.js", "b.js"].map((name) => `--- a/${name}\n+++ b/${name}\n@@ -2 +7 @@\n-x\n+y\n`).join("");

  it("tells plugins the side, the file and the shown number", () => {
    const anchors = definePlugin({
      lineProps: (_tokens, _line, { file, side }, shown) => ({ id: `${file} ${side} ${shown}` }),
    });
    render(<CodeDiff patch={patch} plugins={[anchors]} />);
    const ids = [...document.querySelectorAll("[id]")].map(({ id }) => id);
    expect(ids).toEqual(["a.js before 2", "a.js after 7", "b.js before 2", "b.js after 7"]);
  });

  it("puts notes and actions in their files", () => {
    const notes = [
      { line: 7, content: "first" },
      { line: 2, side: "before", file: "b.js", content: "second" },
      { line: 3, content: "nowhere" },
    ] as const;
    render(<CodeDiff patch={patch} notes={notes} hunkActions={({ file }) => <button>{file}</button>} />);
    const placed = (role) =>
      screen.getAllByRole(role).map((each) => [each.closest("figure").dataset.file, each.textContent]);
    expect(placed("note")).toEqual([
      ["a.js", "first"],
      ["b.js", "second"],
    ]);
    expect(placed("button")).toEqual([
      ["a.js", "a.js"],
      ["b.js", "b.js"],
    ]);
  });

  it("folds no noted line, and keeps a note's state as others come", () => {
    const before = Array.from({ length: 40 }, (_, at) => `line ${at}\n`).join("");
    const diff = (...lines) => (
      <CodeDiff
        before={before}
        after={`${before}end\n`}
        notes={lines.map((line) => ({ line, content: <input id={`n${line}`} /> }))}
      />
    );
    const { rerender } = render(diff(20));
    const field = document.querySelector("#n20");
    rerender(diff(1, 18, 20, 21, 37));
    expect(document.querySelector("#n20")).toBe(field);
    expect(screen.getAllByRole("note")).toHaveLength(5);
    expect(document.querySelectorAll("details [role=note]")).toHaveLength(0);
    expect(document.querySelectorAll("[data-line]")).toHaveLength(41);
  });
});

it("names what is wrong", () => {
  expect(() => scrollToLine(document.body, 1.5)).toThrow("needs a whole number, not 1.5");
  expect(() => renderToString(<Worked selection={{ value: { start: 3, end: 1 } }} />)).toThrow("{ start, end }");
  expect(() => renderToString(<CodeDiff notes={{ 1: "a" } as any} />)).toThrow("are a list");
});
