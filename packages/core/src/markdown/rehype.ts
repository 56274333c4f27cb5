import { toHastElement } from "../output/hast/hast";
import { toElement } from "../output/to-element";
import { toInlineElement } from "../output/to-inline-element";
import { type StaticTab, toTabsElement } from "../output/to-tabs-element";
import { defaultSyncKey } from "../tabs/choices";
import { warnIfColoured } from "./already-coloured";
import {
  blockCode,
  type BlockOptions,
  fenceOptions,
  loadLanguage,
  type MarkdownOptions,
  readInlineCode,
} from "./fence";
import { readTab } from "./fence-tab";
import { classesOf, type HastLike, infoOf, textOnly } from "./hast-code";
import { walk } from "./walk";

/** Code that was found, to be highlighted once its language is at hand. */
interface Job {
  languages: string[];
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

const contentOf = ({ children = [] }: HastLike): HastLike[] =>
  children.filter(({ type, value }) => type !== "text" || String(value).trim());

interface Fence {
  code: HastLike;
  info: string;
  source: string;
  options: BlockOptions<MarkdownOptions>;
}

function readFence(pre: HastLike, given: MarkdownOptions): Fence | undefined {
  const [code, ...others] = contentOf(pre);
  if (pre.tagName !== "pre" || code?.tagName !== "code" || others.length > 0) return;
  const text = textOnly(code);
  if (text === undefined) return void warnIfColoured(classesOf(pre).join(" "), hasForeignTokens(code));
  const info = infoOf(code, pre);
  const options = fenceOptions(info, given, text);
  return options && { code, info, source: blockCode(text), options };
}

const blockJob = (pre: HastLike, { code, source, options }: Fence): Job => ({
  languages: [options.language],
  run: () => highlightBlock(pre, code, toHastElement(toElement(source, options))),
});

/** Draws the fences in a node as tabs. If it holds anything else, its blocks only follow one another. */
function readGroup(group: HastLike, options: MarkdownOptions, syncKey?: string): Job[] {
  const members = contentOf(group);
  const fences = members.map((member) => readFence(member, options));
  delete group.name;
  delete group.attributes;
  Object.assign(group, { type: "element", tagName: "div", properties: group.properties ?? {} });
  if (options.output === "semantic" || !fences.every((fence) => fence !== undefined)) {
    return fences.flatMap((fence, index) => {
      if (!fence) return [];
      fence.options.title ??= readTab(fence.info, fence.options).label;
      return blockJob(members[index] as HastLike, fence);
    });
  }

  function run(): void {
    const tabs = (fences as Fence[]).map((fence) => ({ ...fence, ...readTab(fence.info, fence.options) }));
    const key = syncKey ?? tabs.find((tab) => tab.syncKey !== undefined)?.syncKey;
    const element = toTabsElement(
      tabs as StaticTab[] as [StaticTab],
      key ?? defaultSyncKey(tabs.map((tab) => tab.label)),
    );
    takeOver(group, toHastElement(element));
  }
  return [{ languages: fences.map((fence) => fence.options.language), run }];
}

/** MDX's `<CodeTabs>` around fences. With a prop that only React can read, it keeps its fences as they are. */
function readCodeTabs(element: HastLike, options: MarkdownOptions): Job[] {
  const attributes = (element.attributes ?? []) as { name?: string; value?: unknown }[];
  const isStatic = attributes.every(({ name, value }) => name === "syncKey" && typeof value === "string");
  return isStatic ? readGroup(element, options, attributes[0]?.value as string | undefined) : [];
}

function readInline(node: HastLike, options: MarkdownOptions): Job | undefined {
  const inline = readInlineCode(textOnly(node) ?? "", options);
  if (!inline) return;
  const { code, language } = inline;
  return {
    languages: [language],
    run: () => takeOver(node, toHastElement(toInlineElement(code, { ...options, language }))),
  };
}

/** `undefined` if the node is no code, but may hold some. */
function findJobs(node: HastLike, options: MarkdownOptions): Job[] | undefined {
  const holdsFences = (): boolean => node.children?.some(({ tagName }) => tagName === "pre") ?? false;
  if (node.name === "CodeTabs" && holdsFences()) return readCodeTabs(node, options);
  if (node.tagName === "code") return [readInline(node, options) ?? []].flat();
  if (node.tagName !== "pre") return;
  if (holdsFences()) return readGroup(node, options);
  const fence = readFence(node, options);
  return fence ? [blockJob(node, fence)] : [];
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
      const found = findJobs(node, options);
      jobs.push(...(found ?? []));
      return !found;
    });
    const finish = (): undefined => void jobs.forEach((job) => job.run());
    const loads = jobs.flatMap((job) => job.languages).flatMap((name) => loadLanguage(name, options.languages) ?? []);
    return loads.length > 0 ? Promise.all(loads).then(finish) : finish();
  };
}
