import { mergeProperties } from "../../pipeline/merge-properties";
import type { Line, Token } from "../../token";
import type { BlockSettings } from "../../block/block";
import { layoutAttributes } from "../../block/body";
import { drawNode, type ElementNode, NO_PROPS, type OutputNode } from "../../block/element";
import { groupRanges, type RenderTokens } from "../../block/group-ranges";
import { drawnNumber } from "../../block/gutter";
import { givenProps, withEnding } from "../../block/lines";
import { createRunMaker, type Paint, UNPAINTED } from "../../block/runs";
import type { Prepared } from "../prepare";

/** The types that each tag stands for. The first row resets code that is inside a string or a tag. */
const TOKEN_TAGS: Record<string, string> = {
  "": "interpolation script style plain-text code-block",
  sup: "comment prolog doctype cdata blockquote",
  b: "keyword important rule macro bold coord",
  em: "string char regex attr-value url italic",
  i: "punctuation operator",
  strong: "class-name builtin tag selector namespace",
  dfn: "function decorator",
  var: "property attr-name variable constant symbol number boolean unit hexcode entity escape",
  ins: "inserted",
  del: "deleted",
};

/** These go around the tags above, so the text keeps its colour. */
const MARK_TAGS: Record<string, string> = { mark: "marked", u: "marked-error", kbd: "tab", samp: "space" };

const LINE_TAGS: Record<string, string> = { mark: "line-highlighted", ins: "line-inserted", del: "line-deleted" };

/** Makes a function that finds the tag of the innermost type that has one. */
function createTagFinder(tags: Record<string, string>): (types: readonly string[]) => string | undefined {
  const byType = new Map(Object.entries(tags).flatMap(([tag, types]) => types.split(" ").map((type) => [type, tag])));
  return (types) => byType.get(types.findLast((type) => byType.has(type)) as string);
}

function createRenderer(): RenderTokens {
  const tagOf = createTagFinder(TOKEN_TAGS);
  const markOf = createTagFinder(MARK_TAGS);
  const paints = new Map(Object.keys(TOKEN_TAGS).map((tag) => [tag, { ...UNPAINTED, tag }]));
  const toRuns = createRunMaker((types) => paints.get(tagOf(types) ?? "") as Paint);
  return (tokens) => {
    const stretches: { tag: string | undefined; tokens: Token[] }[] = [];
    for (const token of tokens) {
      const tag = markOf(token.types);
      const last = stretches.at(-1);
      // Each tab draws its own arrow.
      if (last && last.tag === tag && tag !== "kbd") last.tokens.push(token);
      else stretches.push({ tag, tokens: [token] });
    }
    return stretches.flatMap(({ tag, tokens: stretch }): OutputNode[] =>
      tag ? [{ tag, props: NO_PROPS, children: toRuns(stretch) }] : toRuns(stretch),
    );
  };
}

/** A block of short tags, without classes or styles. */
export function drawSemantic({ mapLines }: Prepared, settings: BlockSettings, title?: string): ElementNode {
  const render = createRenderer();
  const lineTagOf = createTagFinder(LINE_TAGS);
  const drawLine = (line: Line, number: number, ending: string): ElementNode => ({
    tag: lineTagOf(line.types ?? []) ?? "span",
    props: line.types
      ? mergeProperties(
          { "data-dimmed": line.types.includes("line-dimmed") ? "" : undefined },
          givenProps(line) ?? NO_PROPS,
        )
      : NO_PROPS,
    children: [...(settings.digits > 0 ? [drawnNumber(number)] : []), ...withEnding(groupRanges(line, render), ending)],
  });
  const language = { language: settings.label };
  const code = { tag: "code", props: NO_PROPS, children: mapLines(drawLine) };
  const pre = drawNode("pre", { ...language, tabIndex: 0, ...layoutAttributes(settings) }, code);
  return title ? drawNode("figure", language, drawNode("figcaption", NO_PROPS, title), pre) : pre;
}
