import { mergeProperties } from "../pipeline/merge-properties";
import { MAX_RANGE_DEPTH } from "../plugins/pick-ranges";
import type { Properties, Token } from "../token";
import { NO_PROPS, type OutputNode } from "./element";
import { safeProperties } from "./safe-properties";

/** Turns tokens that have the same ranges into nodes. */
export type RenderTokens = (tokens: readonly Token[]) => OutputNode[];

const hasRanges = (token: Token): boolean => token.ranges !== undefined;

/** Links cannot nest, so where they overlap the innermost has the text. */
function nestable(ranges: readonly Properties[] = []): Properties[] {
  const link = ranges.findLast((range) => range.href);
  return ranges.filter((range) => !range.href || range === link).slice(0, MAX_RANGE_DEPTH);
}

/** What a block adds to its ranges. */
export interface RangeExtras {
  /** The props that every link starts from. */
  link: Properties;
  /** Draws what follows a range's text within its element. */
  after(range: Properties): OutputNode[] | undefined;
}

/** Wraps the consecutive tokens of each range in one element. Of two ranges that cross, the later is cut in two. */
export const groupRanges = (tokens: readonly Token[], render: RenderTokens, extras?: RangeExtras): OutputNode[] =>
  tokens.some(hasRanges) ? wrapRanges(tokens, render, extras) : render(tokens);

function wrapRanges(tokens: readonly Token[], render: RenderTokens, extras?: RangeExtras): OutputNode[] {
  const link = extras?.link ?? NO_PROPS;
  const root: OutputNode[] = [];
  const open: { range: Properties; children: OutputNode[] }[] = [];
  const innermost = (): OutputNode[] => open.at(-1)?.children ?? root;
  let from = 0;

  function flush(to: number): void {
    for (const node of render(tokens.slice(from, to))) innermost().push(node);
    from = to;
  }

  function close(depth: number): void {
    for (const { range, children } of open.splice(depth)) children.push(...(extras?.after(range) ?? []));
  }

  tokens.forEach((token, index) => {
    const ranges = nestable(token.ranges);
    // What is open stays outermost, in whatever order later plugins listed it.
    const firstEnded = open.findIndex(({ range }) => !ranges.includes(range));
    if (firstEnded < 0 && ranges.length === open.length) return;
    flush(index);
    if (firstEnded >= 0) close(firstEnded);
    for (const range of ranges) {
      if (open.some((entry) => entry.range === range)) continue;
      const props = safeProperties(range);
      const children: OutputNode[] = [];
      innermost().push(
        props.href ? { tag: "a", props: mergeProperties(link, props), children } : { tag: "span", props, children },
      );
      open.push({ range, children });
    }
  });
  flush(tokens.length);
  close(0);
  return root;
}
