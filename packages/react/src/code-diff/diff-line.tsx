import type { Line } from "@tintline/core";
import { changeSpans, SIGNS } from "@tintline/core/internal";
import { memo, type ReactElement } from "react";
import { toReact } from "../code-block/to-react";
import type { DiffLine } from "./change";
import type { Span } from "./changed-words";
import type { Column, DiffLook } from "./diff-look";

export interface LineProps {
  look: DiffLook;
  column: Column;
  kind: DiffLine["kind"];
  /** The line's numbers, padded to the width of the gutter. */
  numbers: string;
  /** What a screen reader says before a changed line. */
  label: string | undefined;
  tokens: Line;
  words?: Span[];
  /** How it ends, in words. */
  note?: string;
}

/** The changed words are ranges, so that each stretch is one element whatever its tokens. */
function withWords({ look, kind, tokens, words = [] }: LineProps): Line {
  const mark = look.words[kind];
  const marked = changeSpans(tokens, words, (piece) => ({ ...piece, ranges: [...(piece.ranges ?? []), mark] }));
  return Object.assign([...marked], { types: tokens.types, properties: tokens.properties });
}

function drawLine(props: LineProps): ReactElement {
  const { look, column, kind, numbers, label, note } = props;
  return (
    <span {...look.cells[column][kind]}>
      <span {...look.gutters[kind]} aria-label={label}>
        {numbers + (kind === "unchanged" ? " " : SIGNS[`line-${kind}`])}
      </span>
      {toReact(look.block.line(withWords(props), 0, "\n"))}
      {note && <span {...look.part({}, "code-diff-ending")}>{note}</span>}
    </span>
  );
}

/** One line with its gutter. */
export const DiffLineView = /* @__PURE__ */ memo(drawLine);
