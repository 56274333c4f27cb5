import { tokenize } from "@tintline/core";
import {
  type Addition,
  changeSpans,
  coverOf,
  drawNode,
  type ElementNode,
  type OutputNode,
} from "@tintline/core/internal";
import typescript from "@tintline/languages/typescript";
import type { NodeCompletion, NodeHover, TwoslashNode } from "twoslash";

/** Comments such as `// @log: Hello`, which become a message beside the code. Shiki has the same four. */
export const TAGS = ["annotate", "log", "warn", "error"];

const MOST_COMPLETIONS = 8;

type Block = Parameters<Addition>[0];
type Info = Pick<NodeHover, "text" | "docs" | "tags">;

const span = (className: string, ...children: (OutputNode | undefined)[]): ElementNode =>
  drawNode("span", { className }, ...children);

/** The compiler writes `(method) a(): void`, which is no TypeScript. A keyword stands in for the label while it is read. */
function drawSignature(block: Block, text: string): OutputNode[] {
  const [label = "", kind = ""] = /^\(([a-z ]+)\) /.exec(text) ?? [];
  const keyword = !kind || kind === "alias" ? "" : /method|function/.test(kind) ? "function " : "let ";
  const [owner = ""] = (keyword && /^[\w$]+(?:<[^\n]*?>)?\.(?=[\w$]+[?:(<])/.exec(text.slice(label.length))) || [];
  const colour = (before: string, code: string): OutputNode[] =>
    tokenize(before + code, typescript).flatMap((tokens, index) => {
      const hidden = index === 0 && before ? [{ start: 0, end: before.length }] : [];
      const shown = changeSpans(tokens, hidden, (piece) => ({ ...piece, content: "" }));
      return [...(index > 0 ? ["\n"] : []), ...block.text(shown)];
    });
  return [label, ...colour("type _ = ", owner), ...colour(keyword, text.slice(label.length + owner.length))];
}

/** Documentation is Markdown, of which only code spans are drawn. Lines that a comment wrapped are joined. */
function drawDocs(text: string): OutputNode[] {
  const flowing = text.includes("```") ? text : text.replace(/(?<=\S)\n(?=[a-z`(])/gi, " ");
  return flowing.split(/(?<!`)`([^`\n]+)`/).map((part, index) => (index % 2 ? span("code-docs-code", part) : part));
}

function drawInfo(block: Block, { text, docs, tags = [] }: Info): (OutputNode | undefined)[] {
  const paragraphs = [docs ?? "", ...tags.map(([name, value = ""]) => `\`@${name}\` ${value}`)].filter(Boolean);
  return [
    span("code-signature", ...drawSignature(block, text)),
    paragraphs.length > 0
      ? span("code-docs", ...paragraphs.map((each) => span("code-docs-paragraph", ...drawDocs(each))))
      : undefined,
  ];
}

export function drawPopup(block: Block, info: Info): ElementNode {
  const { plain } = block.styler;
  // Where a reader drops the `style` element, as mail clients do, the popup stays shut.
  const style = plain && { display: "none", backgroundColor: coverOf(plain.backgroundColor) };
  return drawNode("span", { className: "code-popup", role: "tooltip", style }, ...drawInfo(block, info));
}

function drawCompletions({ completions, completionsPrefix: typed }: NodeCompletion): ElementNode[] {
  const items = completions.slice(0, MOST_COMPLETIONS).map(({ name }) => {
    const matched = name.startsWith(typed) ? typed : "";
    return span("code-completion", matched && span("code-completion-typed", matched), name.slice(matched.length));
  });
  return completions.length > items.length ? [...items, span("code-completion", "…")] : items;
}

function drawMessage(block: Block, node: Exclude<TwoslashNode, NodeHover>): ElementNode | undefined {
  const message = (kind: string, ...children: (OutputNode | undefined)[]): ElementNode =>
    drawNode("span", { className: "code-message", "data-kind": kind }, ...children);
  if (node.type === "query") return message("query", span("code-signature", ...drawSignature(block, node.text)));
  if (node.type === "completion") return message("completions", ...drawCompletions(node));
  const kind = node.type === "error" ? (node.level ?? "error") : node.type === "tag" ? node.name : "highlight";
  return typeof node.text === "string" && node.text
    ? message(kind === "warn" ? "warning" : kind, node.text)
    : undefined;
}

/** A row under a line. Blanks put it under the node's column, and give way where the block is narrow. */
export function drawRow(block: Block, node: Exclude<TwoslashNode, NodeHover>, line: string): ElementNode[] {
  const message = drawMessage(block, node);
  if (!message) return [];
  const indent = line.search(/\S|$/);
  const typed = node.type === "completion" ? node.completionsPrefix.replace(/^\W$/, "").length : 0;
  const column = node.type === "error" || node.type === "tag" ? indent : node.character - typed;
  const blanks = line.slice(0, column).replace(/[^\t]/g, " ");
  const row = span("code-message-row", blanks && span("code-message-indent", blanks), message);
  return [drawNode("span", block.part("noteRow", { role: "note", "data-element": "" }), row)];
}
