// @vitest-environment jsdom
import { evaluateSync } from "@mdx-js/mdx";
import { act, cleanup, render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { CodeTabs } from "@tintline/react";
import { createPre, Pre } from "@tintline/react/pre";
import { renderToStaticMarkup } from "react-dom/server";
import Markdown from "react-markdown";
import * as runtime from "react/jsx-runtime";
import rehypeRaw from "rehype-raw";
import { afterEach, describe, expect, test, vi } from "vitest";
import { enableCodeTabs } from "../packages/core/src/tabs";
import { rehypeTintline, remarkCodeGroups } from "../packages/languages/src/markdown-adapters";

let stop = () => {};
afterEach(() => {
  cleanup();
  stop();
  vi.restoreAllMocks();
  localStorage.clear();
});

const fence = (info, code = "x") => `\`\`\`${info}\n${code}\n\`\`\`\n\n`;
const group = (...fences) => `::: code-group\n\n${fences.join("")}:::\n\n`;

const textsOf = (elements) => Array.from<Element>(elements, (element) => element.textContent);
const labels = () => textsOf(screen.getAllByRole("tab"));
const shownCode = () => screen.getAllByRole("tabpanel").map((panel) => panel.querySelector("pre").textContent);
const choose = (name, at = 0) => userEvent.click(screen.getAllByRole("tab", { name })[at]);

const markdownOf = (text, props) => (
  <Markdown remarkPlugins={[remarkCodeGroups]} {...props}>
    {text}
  </Markdown>
);

function mdxOf(text, components, rehypePlugins = []) {
  const { default: Page } = evaluateSync(text, { ...runtime, remarkPlugins: [remarkCodeGroups], rehypePlugins });
  return <Page components={components} />;
}

function showHtml(element) {
  render(<div dangerouslySetInnerHTML={{ __html: renderToStaticMarkup(element) }} />);
  stop = enableCodeTabs();
}

describe.each<[string, (text: string, options?: object) => void]>([
  ["Pre", (text, options) => render(markdownOf(text, { components: { pre: createPre(options) } }))],
  ["Pre in MDX", (text, options) => render(mdxOf(text, { pre: createPre(options) }))],
  [
    "rehype",
    (text, options) =>
      showHtml(markdownOf(text, { rehypePlugins: [rehypeRaw, [rehypeTintline, { copyButton: true, ...options }]] })),
  ],
])("through %s", (_, show) => {
  test("a tab's label is its tab, title, file or language, and stays text", () => {
    show(group(fence('js tab="<b>" title="a.js"'), fence("js [b.js]"), fence("js file=../c.js#L1"), fence("py")));
    expect(labels()).toEqual(["<b>", "b.js", "c.js", "Python"]);
    expect(screen.getByRole("tabpanel", { name: "<b>" }).textContent).toContain("a.js");
  });

  test("each fence keeps its own meta", async () => {
    show(group(fence("js [a] nocopy", "one"), fence('js [b] {1} showLineNumbers=7 caption="Why"', "two")));
    expect(screen.queryByRole("button", { name: "Copy code" })).toBeNull();
    await choose("b");
    expect(textsOf(screen.getByRole("tabpanel").querySelectorAll(".line-highlighted, .code-caption"))).toEqual([
      "7two",
      "Why",
    ]);
    expect(screen.getAllByRole("button", { name: "Copy code" })).toHaveLength(1);
  });

  test("the parts take an app's classes, and no layout if unstyled", () => {
    const classNames = { root: "r", header: "h", tabList: "l", tab: "t", pre: "p", copyButton: "c" };
    show(fence("js tab=a") + fence("js tab=b"), { unstyled: true, classNames, className: "own" });
    expect(document.querySelector(".r.own .h .l .t")).toBe(screen.getByRole("tab", { name: "a" }));
    expect(document.querySelectorAll(".r .h .c, .r .p").length).toBeGreaterThan(1);
    expect(document.querySelector("[style*=padding], [style*=flex]")).toBeNull();
  });

  test("package managers keep in step, also with a group that lacks one, and over a visit", async () => {
    const written = group(fence("sh [npm]", "by npm"), fence("sh [yarn]", "by yarn"));
    const page = fence("package-install", "a") + written + group(fence("js [npm]", "other"), fence("js [b]"));
    show(page);
    await choose("Yarn");
    expect(shownCode()).toEqual(["yarn add a", "by yarn", "other"]);
    await choose("Bun");
    expect(shownCode()).toEqual(["bun add a", "by yarn", "other"]);
    cleanup();
    show(page);
    expect(shownCode()).toEqual(["bun add a", "by npm", "other"]);
  });

  test("tab-group keeps tabs in step, also where storage is refused", async () => {
    for (const method of ["getItem", "setItem"] as const) {
      vi.spyOn(Storage.prototype, method).mockImplementation(() => {
        throw new DOMException("Refused", "SecurityError");
      });
    }
    show(group(fence(`js [a] tab-group="${_}"`, "1"), fence("js [b]", "2")).repeat(2));
    await choose("b", 1);
    expect(shownCode()).toEqual(["2", "2"]);
  });

  test("a group with a fence for another plugin is a stack of blocks", () => {
    show(group(fence("js [a]", "one"), fence("mermaid", "graph")));
    expect(screen.queryByRole("tab")).toBeNull();
    expect(textsOf(document.querySelectorAll("pre"))).toEqual(["one", "graph\n"]);
  });

  test("a title may come from a comment", () => {
    show(group(fence("js", "// a.js\none"), fence("js", "// b.js\ntwo")) + fence("js", "// c.js\nthree"), {
      titleFromComment: true,
    });
    expect([labels(), shownCode()]).toEqual([["a.js", "b.js"], ["one"]]);
    expect(document.querySelector("figure").textContent).toBe("c.jsthree");
  });
});

test("Pre's header, actions and icons reach its tabs", () => {
  const header = ({ title, tabs, actions, copyButton }) => (
    <nav aria-label={title}>
      {tabs}
      {actions}
      {copyButton}
    </nav>
  );
  const pre = createPre({ header, actions: <a href="/run">Run</a>, icons: { copy: "⧉" } });
  render(markdownOf(fence("js tab=a") + fence("js tab=b"), { components: { pre } }));
  expect(screen.getByRole("navigation", { name: "a" }).textContent).toBe("abRun⧉");
});

describe("CodeTabs in MDX", () => {
  const page = (props = "") =>
    `<CodeTabs${props}>\n\n${fence('js title="a" {1}', "one")}${fence("py [b]", "two")}</CodeTabs>`;

  test("takes fences, with all of their meta", async () => {
    render(mdxOf(page(), { CodeTabs, pre: Pre }));
    expect([labels(), textsOf(document.querySelectorAll(".line-highlighted"))]).toEqual([["a", "b"], ["one"]]);
    await choose("b");
    expect(shownCode()).toEqual(["two"]);
  });

  test("without Pre, reads languages and labels, and warns of other meta", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    render(mdxOf(page(), { CodeTabs }));
    expect([labels(), textsOf(document.querySelectorAll("pre.language-js"))]).toEqual([["a", "b"], ["one"]]);
    expect(warn.mock.calls.join()).toContain("`pre: Pre`");
  });

  test("draws them with the options of the page's Pre, under its own props", () => {
    const pre = createPre({ lineNumbers: true, classNames: { tab: "mine" } });
    render(mdxOf(page(' defaultValue="b" theme="dracula"'), { CodeTabs, pre }));
    expect([shownCode(), document.querySelectorAll(".mine").length]).toEqual([["1two"], 2]);
    expect(document.querySelector<HTMLElement>(".code-root").style.backgroundColor).toBe("rgb(40, 42, 54)");
  });

  test("is drawn by rehype, unless a prop needs React", () => {
    showHtml(mdxOf(page(' syncKey="k"'), {}, [rehypeTintline]));
    expect([labels(), document.querySelectorAll("[data-code-tabs=k]").length]).toEqual([["a", "b"], 1]);
    cleanup();
    render(mdxOf(page(" commentSwitch"), { CodeTabs }, [rehypeTintline]));
    expect([labels(), screen.getAllByRole("switch").length]).toEqual([["a", "b"], 1]);
  });

  test("names a child that is no fence", () => {
    expect(() => render(mdxOf("<CodeTabs>\n\nText\n\n</CodeTabs>", { CodeTabs }))).toThrow("must be fences");
  });
});

describe("syncKey", () => {
  const tabs = ["npm", "pnpm"].map((title) => ({ title, code: title, language: "sh" }));

  test("tells a parent of a choice made elsewhere, and is off for a controlled block unless given", async () => {
    const [given, silent] = [vi.fn(), vi.fn()];
    render(
      <>
        <CodeTabs tabs={tabs} />
        <CodeTabs tabs={tabs} value="npm" onValueChange={given} syncKey="package-manager" />
        <CodeTabs tabs={tabs} value="npm" onValueChange={silent} />
        <CodeTabs tabs={tabs} syncKey="" />
      </>,
    );
    await choose("pnpm");
    expect(shownCode()).toEqual(["pnpm", "npm", "npm", "npm"]);
    expect([given.mock.calls, silent.mock.calls]).toEqual([[["pnpm"]], []]);
  });

  test("follows another window", () => {
    render(<CodeTabs tabs={tabs} />);
    localStorage.setItem("tintline-tab:package-manager", "pnpm");
    act(() => void dispatchEvent(new StorageEvent("storage")));
    expect(shownCode()).toEqual(["pnpm"]);
  });
});

test("Pre warns of a block that Shiki has coloured", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  render(
    <Pre className="shiki">
      <code>
        <span>a</span>
      </code>
    </Pre>,
  );
  expect(warn.mock.calls.join()).toContain("already coloured");
});
