import type { Line } from "@tintline/core";
import { type Block, diffParts, equal } from "@tintline/core/internal";
import { Fragment, memo, type ReactElement } from "react";
import { codeOf, type DiffLine, type Hunk, type Side, UNENDED } from "./change";
import { type Column, DiffLineView, SELECTED } from "./diff-line";
import { hasReview, type Review } from "./review";
import { renderActions, renderNotes } from "./review-rows";
import { type Group, groupsOf, type Row, type View } from "./rows";
import type { AllLabels } from "./labels";

/** What all the rows of a hunk share. */
export interface RowSettings {
  block: Block;
  hunk: Hunk;
  tokens: Record<Side, Line[]>;
  view: View;
  /** The width of a line number, or 0 for none. */
  digits: number;
  labels: AllLabels;
  review?: Review;
}

const SIDES: Side[] = ["before", "after"];

function numberOn(side: Side, line: DiffLine, { starts }: Hunk): number | undefined {
  const index = line[side];
  return starts && index !== undefined ? starts[side] + index : undefined;
}

function endingOf(text: string, { kind }: DiffLine, labels: AllLabels): string | undefined {
  if (text.endsWith("\r\n")) return kind === "unchanged" ? undefined : "CRLF";
  return text.endsWith(UNENDED) ? labels.noFinalBreak : undefined;
}

/** One cell for several rows of one kind, if it is rough, or else for one. */
function renderCell(
  settings: RowSettings,
  rows: Group<Row>,
  column: Column,
  isRough: boolean,
  key: number,
): ReactElement {
  const { block, hunk, tokens, digits, labels } = settings;
  const lines = rows.map(({ cells }) => cells[column === "after" ? 1 : 0] as DiffLine);
  const [line] = lines;
  if (!line) return <span key={key} {...block.partsOf(diffParts)("diffGap")} />;
  const { kind } = line;
  const side = column === "before" || kind === "deleted" ? "before" : "after";
  const texts = lines.map((each) => hunk[side][each[side] as number] as string);
  const numbered = column === "both" ? SIDES : [column];
  const label = kind === "inserted" ? labels.addedLine : labels.removedLine;
  const number = numberOn(side, line, hunk);
  return (
    <DiffLineView
      key={key}
      block={block}
      column={column}
      kind={kind}
      side={side}
      number={number}
      numberBefore={column === "both" && kind === "unchanged" ? numberOn("before", line, hunk) : undefined}
      shownNumber={numbered.map((each) => `${numberOn(each, line, hunk) ?? ""}`.padStart(digits)).join(" ")}
      signLabel={kind === "unchanged" ? undefined : label.replace("{number}", `${number ?? ""}`)}
      tokens={isRough ? [{ types: ["plain"], content: codeOf(texts) }] : (tokens[side][line[side] as number] as Line)}
      isSelected={
        column === "both" && kind === "unchanged" && tokens.before[line.before as number]?.types?.includes(SELECTED)
      }
      words={isRough ? undefined : rows[0].wordsOf(line)}
      ending={endingOf(texts.at(-1) as string, line, labels)}
    />
  );
}

const areAlike = (a: Row, b: Row): boolean => a.cells.every((line, at) => line?.kind === b.cells[at]?.kind);

interface Props {
  settings: RowSettings;
  rows: Row[];
  /** Draws the same text with no colours and few elements: one row for each run of lines of one kind. */
  isRough?: boolean;
}

function drawRows({ settings, rows, isRough = false }: Props): ReactElement {
  const { block, view, review } = settings;
  const groups = groupsOf(rows, (a, b) => isRough && areAlike(a, b));
  return (
    <span {...block.part("chunk", view === "split" ? { "data-view": view } : undefined)}>
      {groups.map((group, at) => (
        <Fragment key={at}>
          {review && renderActions(settings, group[0])}
          {view === "unified" ? (
            renderCell(settings, group, "both", isRough, at)
          ) : (
            <span {...block.partsOf(diffParts)("diffRow")}>
              {SIDES.map((side, index) => renderCell(settings, group, side, isRough, index))}
            </span>
          )}
          {review && renderNotes(settings, group[0])}
        </Fragment>
      ))}
    </span>
  );
}

/** Whether the rows would be drawn as they are, though their hunk may have grown. */
function sameRows(old: Props, next: Props): boolean {
  const [a, b] = [old.settings, next.settings];
  const isSameOn = (side: Side, at: number | undefined): boolean =>
    at === undefined || (a.tokens[side][at] === b.tokens[side][at] && a.hunk[side][at] === b.hunk[side][at]);
  const isSameRow = ({ cells, wordsKey }: Row, at: number): boolean =>
    wordsKey === next.rows[at]?.wordsKey &&
    cells.every(
      (line, cell) =>
        line === next.rows[at]?.cells[cell] && isSameOn("before", line?.before) && isSameOn("after", line?.after),
    );
  return (
    old.isRough === next.isRough &&
    old.rows.length === next.rows.length &&
    a.block === b.block &&
    a.view === b.view &&
    a.digits === b.digits &&
    equal(a.labels, b.labels) &&
    equal(a.hunk.starts, b.hunk.starts) &&
    !hasReview(old.rows, a.review) &&
    !hasReview(next.rows, b.review) &&
    old.rows.every(isSameRow)
  );
}

export const DiffRows = /* @__PURE__ */ memo(drawRows, sameRows);
