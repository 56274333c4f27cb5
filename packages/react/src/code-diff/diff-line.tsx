import type { Line, Properties } from "@tintline/core";
import { type Block, changeSpans, diffParts, type ElementNode, mergeProperties } from "@tintline/core/internal";
import { memo, type ReactNode } from "react";
import { toReact } from "../code-block/to-react";
import type { DiffLine, Side } from "./change";
import type { Span } from "./changed-words";

/** The one column of the unified view, or a side of the split view. */
export type Column = "both" | Side;

export const SELECTED = "line-selected";

export interface LineProps {
  block: Block;
  column: Column;
  kind: DiffLine["kind"];
  side: Side;
  /** Its number on that side. A hunk with no header has none. */
  number: number | undefined;
  /** Of an unchanged line in the unified view, its number on the old side. */
  numberBefore?: number;
  /** The numbers in its gutter. */
  shownNumber?: string;
  /** What a screen reader says before a changed line. */
  signLabel: string | undefined;
  tokens: Line;
  /** Whether a line that is drawn from the new side is selected on the old. */
  isSelected?: boolean;
  words?: Span[];
  /** How it ends, in words. */
  ending?: string;
}

/** The changed words are ranges, so that each stretch is one element whatever its tokens. */
function markedLine({ block, kind, tokens, isSelected, words = [] }: LineProps): Line {
  if (isSelected)
    return Object.assign([...tokens], { types: [...(tokens.types ?? []), SELECTED], properties: tokens.properties });
  if (kind === "unchanged") return tokens;
  const mark = block.partsOf(diffParts)("diffWord", block.styler.token({ types: [`marked-${kind}`] }));
  const marked = changeSpans(tokens, words, (piece) => ({ ...piece, ranges: [...(piece.ranges ?? []), mark] }));
  const types = [`line-${kind}`, ...(tokens.types ?? [])];
  return Object.assign([...marked], { types, properties: tokens.properties });
}

function placeProps({ block, column, kind, side, numberBefore }: LineProps): Properties {
  const place = { "data-side": side, "data-line-before": numberBefore };
  if (column === "both") return place;
  // The new side says all that an unchanged line on the old side does.
  const isRepeated = column === "before" && kind === "unchanged";
  const name = column === "before" ? "diffBefore" : "diffAfter";
  return block.partsOf(diffParts)(name, { ...place, "aria-hidden": isRepeated || undefined });
}

export function diffLineNode(props: LineProps): ElementNode {
  const { block, number, shownNumber, signLabel, ending } = props;
  const node = block.line(markedLine(props), number, "\n", { shownNumber, signLabel });
  const after = ending ? [{ tag: "span", props: block.partsOf(diffParts)("diffEnding"), children: ending }] : [];
  return {
    ...node,
    props: mergeProperties(node.props, placeProps(props)),
    children: [...node.children, ...after],
  };
}

/** One line with its gutter. */
export const DiffLineView = /* @__PURE__ */ memo(function DiffLineView(props: LineProps): ReactNode {
  return toReact(diffLineNode(props));
});
