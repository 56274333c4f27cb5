import { splitWords } from "../words";

/** As much of a hast node as is read here. */
export interface HastLike {
  type: string;
  tagName?: string;
  value?: unknown;
  properties?: Record<string, unknown>;
  children?: HastLike[];
  data?: object;
  position?: { start: { line: number }; end: { line: number } };
}

type Described = Pick<HastLike, "properties" | "data"> | undefined;

const LANGUAGE_PREFIX = "language-";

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

/** Puts a fence's info string together again, from the first of the nodes that has each part. */
export function infoOf(...nodes: Described[]): string {
  const language = nodes.flatMap(classesOf).find((name) => name.startsWith(LANGUAGE_PREFIX)) ?? "";
  const meta = nodes.map(metaOf).find((each) => typeof each === "string") ?? "";
  return `${language.slice(LANGUAGE_PREFIX.length)} ${meta}`;
}
