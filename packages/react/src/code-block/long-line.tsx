import type { Line, Token } from "@tintline/core";
import type { Block, ElementNode } from "@tintline/core/internal";
import { memo, type ReactElement, type ReactNode } from "react";
import { toReact } from "./to-react";

const PIECE_TOKENS = 256;

/** Such a line is drawn in pieces, so that only its end renders again while it streams in. A range must stay one element. */
export const isLongLine = (line: Line): boolean => line.length > PIECE_TOKENS && !line.some((token) => token.ranges);

/** Keeps the place of a long line's text among its gutter, its line break and its note. */
export const TEXT_PLACE: ElementNode = { tag: "", props: {}, children: "" };

interface PieceProps {
  block: Block;
  tokens: Token[];
}

const isSamePiece = (old: PieceProps, next: PieceProps): boolean =>
  old.block === next.block &&
  old.tokens.length === next.tokens.length &&
  old.tokens.every((token, at) => token === next.tokens[at]);

const Piece = /* @__PURE__ */ memo(function Piece({ block, tokens }: PieceProps): ReactNode {
  return block.text(tokens).map(toReact);
}, isSamePiece);

/** Renders the node of a line that has TEXT_PLACE for its text. */
export function renderLongLine(block: Block, line: Line, { props, children, line: number }: ElementNode): ReactElement {
  const pieces: ReactElement[] = [];
  for (let at = 0; at < line.length; at += PIECE_TOKENS) {
    pieces.push(<Piece key={at} block={block} tokens={line.slice(at, at + PIECE_TOKENS)} />);
  }
  return (
    <span data-line={number} {...props}>
      {[...children].map((child, key) => (child === TEXT_PLACE ? pieces : toReact(child, key)))}
    </span>
  );
}
