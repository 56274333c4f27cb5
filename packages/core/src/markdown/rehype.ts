import { toHastElement } from "../output/hast/hast";
import { toElement } from "../output/to-element";
import { toInlineElement } from "../output/to-inline-element";
import { warnIfColoured } from "./already-coloured";
import { blockCode, fenceOptions, loadLanguage, type MarkdownOptions, readInlineCode } from "./fence";
import { classesOf, type HastLike, infoOf, textOnly } from "./hast-code";
import { walk } from "./walk";

/** Code that was found, to be highlighted once its language is at hand. */
interface Job {
  language: string;
  run(): void;
}

/** Puts `drawn` in the place of `node`, which keeps its identity, its position, its data and its own properties. */
function takeOver(node: HastLike, drawn: HastLike): void {
  const className = [...new Set([...classesOf(drawn), ...classesOf(node)])];
  const style = [drawn.properties?.style, node.properties?.style].filter(Boolean).join(";");
  // It was only a carrier, and is no attribute of HTML.
  const { metastring, ...own } = node.properties ?? {};
  const properties = { ...drawn.properties, ...own };
  if (className.length > 0) properties.className = className;
  if (style) properties.style = style;
  Object.assign(node, drawn, { properties });
}

/** Later plugins can read the meta. JSON leaves it out, so a stored block is the same however its fence was spelled. */
function keepMetaOutOfJson(code: HastLike): void {
  if (!code.data) return;
  code.data = Object.defineProperty({ ...code.data }, "toJSON", {
    value(this: object) {
      return { ...this, meta: undefined };
    },
  });
}

function highlightBlock(pre: HastLike, code: HastLike, block: HastLike): void {
  walk(block, (node) => {
    const drawn = node.tagName === "pre" ? node.children?.find(({ tagName }) => tagName === "code") : undefined;
    if (!drawn) return true;
    takeOver(code, drawn);
    keepMetaOutOfJson(code);
    node.children = node.children?.map((child) => (child === drawn ? code : child));
    return false;
  });
  takeOver(pre, block);
}

/** Whether Prism, highlight.js or Shiki has marked this code up. Our own lines are `token-line`s. */
const hasForeignTokens = ({ children = [] }: HastLike): boolean =>
  children.some((child) => classesOf(child).some((name) => /^(?:token|line|hljs-.+)$/.test(name)));

function readBlock(pre: HastLike, options: MarkdownOptions): Job | undefined {
  const [code, ...others] = pre.children?.filter(({ type, value }) => type !== "text" || String(value).trim()) ?? [];
  if (code?.tagName !== "code" || others.length > 0) return;
  const text = textOnly(code);
  if (text === undefined) warnIfColoured(classesOf(pre).join(" "), hasForeignTokens(code));
  const fence = fenceOptions(infoOf(code, pre), options, text);
  if (text === undefined || !fence) return;
  const source = blockCode(text);
  return { language: fence.language, run: () => highlightBlock(pre, code, toHastElement(toElement(source, fence))) };
}

function readInline(node: HastLike, options: MarkdownOptions): Job | undefined {
  const inline = readInlineCode(textOnly(node) ?? "", options);
  if (!inline) return;
  const { code, language } = inline;
  return { language, run: () => takeOver(node, toHastElement(toInlineElement(code, { ...options, language }))) };
}

/**
 * A rehype plugin that highlights each `<pre><code>`, and inline code that names its language. It is synchronous, as
 * react-markdown needs, unless a language has yet to be loaded by the registry.
 */
export function rehypeTintline(given?: MarkdownOptions | null): (tree: HastLike) => Promise<undefined> | undefined {
  const options = given ?? {};
  return (tree) => {
    const jobs: Job[] = [];
    walk(tree, (node) => {
      if (node.tagName !== "pre" && node.tagName !== "code") return true;
      const job = node.tagName === "pre" ? readBlock(node, options) : readInline(node, options);
      if (job) jobs.push(job);
      return false;
    });
    const finish = (): undefined => void jobs.forEach((job) => job.run());
    const loads = jobs.flatMap(({ language }) => loadLanguage(language, options.languages) ?? []);
    return loads.length > 0 ? Promise.all(loads).then(finish) : finish();
  };
}
