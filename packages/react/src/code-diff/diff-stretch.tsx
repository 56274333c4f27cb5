import { type Block, drawFold } from "@tintline/core/internal";
import { memo, type ReactNode } from "react";
import { drawElement } from "../code-block/to-react";
import { DiffRows, type RowsProps, sameRows } from "./diff-rows";

interface Props {
  block: Block;
  chunks: { key: number; props: RowsProps }[];
  lineCount: number;
  isFolded: boolean;
  foldLabel: string | undefined;
}

function Stretch({ block, chunks, lineCount, isFolded, foldLabel }: Props): ReactNode {
  const content = chunks.map(({ key, props }) => <DiffRows key={key} {...props} />);
  return isFolded ? drawFold(drawElement, block, lineCount, content, { collapsed: foldLabel }) : content;
}

/** From the end, which is where a stream differs. */
const sameStretch = (old: Props, next: Props): boolean =>
  old.isFolded === next.isFolded &&
  old.foldLabel === next.foldLabel &&
  old.chunks.length === next.chunks.length &&
  old.chunks.findLastIndex(({ props }, at) => !sameRows(props, next.chunks[at]?.props as RowsProps)) < 0;

/** Lines that are all in sight, or all behind one fold. */
export const DiffStretch = /* @__PURE__ */ memo(Stretch, sameStretch);
