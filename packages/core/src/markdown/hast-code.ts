import { splitWords } from "../words";

/** As much of a hast node as is read here. */
export interface HastLike {
  type: string;
  tagName?: string;
  /** Of an MDX element, as `attributes` is. */
  name?: string | null;
  attributes?: unknown;
  value?: unknown;
  properties?: Record<string, unknown>;
  children?: HastLike[];
  data?: object;
  position?: { start: { line: number; column?: number }; end: { line: number } };
}

type Described = Pick<HastLike, "properties" | "data"> | undefined;

/** CommonMark's class, and that of Prettify and Stack Overflow. */
export const LANGUAGE_CLASS = /^lang(?:uage)?-/;

/** Shiki writes `class`, where hast has `className`. */
export const classesOf = (node: Described): string[] =>
  splitWords([node?.properties?.className ?? node?.properties?.class ?? []].flat().join(" "));

/** The text of an element, unless it holds other elements: then it has been highlighted or marked up already. */
export const textOnly = ({ children = [] }: HastLike): string | undefined =>
  children.every(({ type }) => type === "text") ? children.map(({ value }) => value).join("") : undefined;

function metaOf(node: Described): unknown {
  const { metastring, meta } = node?.properties ?? {};
  return (node?.data as { meta?: unknown } | undefined)?.meta ?? metastring ?? meta;
}

/** Nextra's `data-filename`, as hast and React spell it. */
const fileNameOf = (node: Described): unknown => node?.properties?.dataFilename ?? node?.properties?.["data-filename"];

const isText = (value: unknown): value is string => typeof value === "string";

/** Puts a fence's info string together again, from the first of the nodes that has each part. */
export function infoOf(...nodes: Described[]): string {
  const classes = nodes.flatMap(classesOf).filter((name) => LANGUAGE_CLASS.test(name));
  const language = classes.find((name) => name.startsWith("language-")) ?? classes[0] ?? "";
  const meta = nodes.map(metaOf).find(isText) ?? "";
  const name = nodes.map(fileNameOf).find(isText);
  const title = name && !/\b(?:title|filename)=/.test(meta) ? ` title="${name.replaceAll('"', '\\"')}"` : "";
  return `${language.replace(LANGUAGE_CLASS, "")} ${meta}${title}`;
}
