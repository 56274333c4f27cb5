// @vitest-environment jsdom
import { cleanup, fireEvent, render, screen, waitFor } from "@testing-library/react";
import { toHtml } from "@tintline/core";
import { renderToStaticMarkup } from "react-dom/server";
import { afterEach, describe, expect, it, vi } from "vitest";
import { CodeDiff } from "../entries/diff";
import { CodeBlock, CodeEditor, CodeTabs, CopyButton, useCopy } from "../entries/index";
import { createPre, Pre } from "../entries/pre";
import { VirtualCodeBlock } from "../entries/virtual";

afterEach(() => {
  cleanup();
  vi.unstubAllGlobals();
});

const SESSION = { code: "$ ls\na.txt", language: "console" };

async function copiedBy(name) {
  const writeText = vi.fn(async () => {});
  vi.stubGlobal("navigator", { clipboard: { writeText } });
  fireEvent.click(screen.getByRole("button", { name }));
  await waitFor(() => expect(writeText).toHaveBeenCalled());
  return writeText.mock.calls.flat().join();
}

function Fence({ title, code, language, ...options }) {
  const Own = createPre(options);
  return Own({
    children: (
      <code className={`language-${language}`} {...{ metastring: `title="${title}"` }}>
        {code}
      </code>
    ),
  });
}

const COMPONENTS = {
  CodeBlock: (props) => <CodeBlock {...SESSION} title="a" {...props} />,
  VirtualCodeBlock: (props) => <VirtualCodeBlock {...SESSION} title="a" {...props} />,
  CodeTabs: (props) => <CodeTabs tabs={[{ ...SESSION, title: "a" }]} {...props} />,
  CodeDiff: (props) => <CodeDiff before="cd" after="ls" language="console" title="a" {...props} />,
  Pre: (props) => <Fence {...SESSION} title="a" {...props} />,
};

describe.each(Object.entries(COMPONENTS))("%s", (_, draw) => {
  it("gives a header what it needs, and draws none of its own", async () => {
    const header = ({ title, language, copyText, copyButton }) => (
      <nav>
        {[title, language, copyText].join()}
        {copyButton}
      </nav>
    );
    const { container } = render(draw({ header }));
    expect(container.querySelector("nav").textContent).toBe("a,console,ls");
    expect(container.querySelector(".code-header")).toBe(null);
    expect(await copiedBy("Copy code")).toBe("ls");
  });

  it("lets a button among the actions copy, and shows the app's icons", async () => {
    function Own() {
      const { copy, state } = useCopy();
      return <button onClick={copy}>{state}</button>;
    }
    const icons = { copy: <i>copy</i>, copied: <i>done</i> };
    const { container } = render(draw({ actions: <Own />, icons, copyButton: true }));
    expect(await copiedBy("idle")).toBe("ls");
    await screen.findByText("copied");
    expect(container.querySelector(".code-header i").textContent).toBe("copy");
    await copiedBy("Copy code");
    expect((await screen.findByText("done")).parentElement.dataset.state).toBe("copied");
  });

  it("has the app's classes on its parts, and only colours inline when unstyled", () => {
    const parts = ["root", "header", "copyButton", "pre", "code", "line", "lineNumber"];
    const classNames = Object.fromEntries(parts.map((part) => [part, `my-${part}`]));
    const { container } = render(draw({ unstyled: true, classNames, copyButton: true, lineNumbers: true }));
    expect(parts.filter((part) => !container.querySelector(`.my-${part}`))).toEqual([]);
    const inline = [...container.querySelectorAll<HTMLElement>("[style]")].flatMap(({ style }) => Array.from(style));
    expect(inline.filter((name) => !/^--|color$/.test(name))).toEqual([]);
    expect(inline).toContain("--tl-plain-background");
  });
});

it("keeps the focus on a tab as another is chosen, in an app's header too", () => {
  const tabs = ["a", "b"].map((title) => ({ title, code: title }));
  render(<CodeTabs tabs={tabs} header={({ tabs, code }) => <nav title={code}>{tabs}</nav>} />);
  fireEvent.keyDown(screen.getByRole("tab", { name: "a" }), { key: "ArrowRight" });
  expect([document.activeElement.textContent, document.querySelector("nav").title]).toEqual(["b", "b"]);
});

it("an editor takes classes too", () => {
  const classNames = { root: "box", textarea: "field" };
  render(<CodeEditor unstyled defaultValue="a" aria-label="Code" classNames={classNames} />);
  expect(document.querySelector(".box .field").getAttribute("style")).toBe(null);
});

describe("CopyButton", () => {
  it.each([
    [{ text: "$ ls" }, "$ ls"],
    [{ text: () => "late" }, "late"],
    [SESSION, "ls"],
    [{ code: " a\n-b\n+c", language: "diff-js" }, "a\nc"],
  ])("with %j copies %j", async (props, text) => {
    render(<CopyButton {...props}>Take</CopyButton>);
    expect(await copiedBy("Take")).toBe(text);
  });

  it("says what it lacks outside a block", () => {
    expect(() => renderToStaticMarkup(<CopyButton />)).toThrow("needs a text to copy");
  });
});

it.each([
  ["pycon", ">>> 1 + 1\n2"],
  ["console", "$ ls\na.txt"],
  ["mdx", "<A b={1} />"],
])("CodeBlock and Pre read %s alike", (language, code) => {
  const fence = (
    <Pre>
      <code className={`language-${language}`}>{code}</code>
    </Pre>
  );
  expect(renderToStaticMarkup(<CodeBlock code={code} language={language} copyButton />)).toBe(
    renderToStaticMarkup(fence),
  );
});

it.each([
  [{ header: <nav /> }, "header must be a function"],
  [{ notes: { 1: { text: "a" } } }, "text or an element"],
])("names the fault in %o", (props: any, message) => {
  expect(() => renderToStaticMarkup(<CodeBlock code="a" {...props} />)).toThrow(message);
});

it("toHtml takes the options of a block that need no React", () => {
  const options = {
    language: "text",
    unstyled: true,
    className: "a",
    classNames: { line: "b" },
    marks: "1",
    tabSize: 2,
  };
  const block = render(<CodeBlock code="x" {...options} style={{ padding: 0 }} />).container.firstElementChild;
  const written = document.createElement("div");
  written.innerHTML = toHtml("x", { ...options, style: { padding: 0 } });
  const summary = (root) =>
    [...root.querySelectorAll(":not(.code-chunk)"), root].map((each) => [
      each.className,
      { ...each.dataset },
      each.style.cssText,
    ]);
  expect(summary(written.firstElementChild)).toEqual(summary(block));
  expect(block.matches('.a[data-tab-size="2"]:has(.b[data-highlighted])')).toBe(true);
});
