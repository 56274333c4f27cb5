import type { Line, Properties } from "@tintline/core";
import { type Block, diffParts, type Draw, drawNode, type ElementNode, equal } from "@tintline/core/internal";
import { Fragment, memo, type ReactElement, type ReactNode } from "react";
import { drawElement } from "../code-block/to-react";
import type { SightControl } from "../sight/use-sight";
import { plainProps, plainTokens, useWaiting, type Waiting } from "../sight/use-waiting";
import { codeOf, type DiffLine, type Hunk, type Side, UNENDED } from "./change";
import { type Column, diffLineNode, DiffLineView, type LineProps, SELECTED } from "./diff-line";
import { hasReview, type Review } from "./review";
import { renderActions, renderNotes } from "./review-rows";
import { type Group, groupsOf, type Row, type View } from "./rows";
import { startOf } from "./searched-lines";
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

const textOn = (hunk: Hunk, side: Side, line: DiffLine): string => hunk[side][line[side] as number] as string;

const cellOf = ({ cells }: Row, column: Column): DiffLine | undefined => cells[column === "after" ? 1 : 0];

const sideOf = ({ kind }: DiffLine, column: Column): Side =>
  column === "before" || kind === "deleted" ? "before" : "after";

/** One line with its colours, or `undefined` where a side has none. */
function lineProps(settings: RowSettings, row: Row, column: Column): LineProps | undefined {
  const { block, hunk, tokens, digits, labels } = settings;
  const line = cellOf(row, column);
  if (!line) return;
  const { kind } = line;
  const side = sideOf(line, column);
  const numbered = column === "both" ? SIDES : [column];
  const label = kind === "inserted" ? labels.addedLine : labels.removedLine;
  const number = numberOn(side, line, hunk);
  const isOnBothSides = column === "both" && kind === "unchanged";
  return {
    ...{ block, column, kind, side, number },
    numberBefore: isOnBothSides ? numberOn("before", line, hunk) : undefined,
    shownNumber: numbered.map((each) => `${numberOn(each, line, hunk) ?? ""}`.padStart(digits)).join(" "),
    signLabel: kind === "unchanged" ? undefined : label.replace("{number}", `${number ?? ""}`),
    tokens: tokens[side][line[side] as number] as Line,
    isSelected: isOnBothSides && tokens.before[line.before as number]?.types?.includes(SELECTED),
    words: row.wordsOf(line),
    ending: endingOf(textOn(hunk, side, line), line, labels),
  };
}

/** Several rows of one kind as one plain text. */
function plainLineProps({ block, hunk, labels }: RowSettings, rows: Group<Row>, column: Column): LineProps | undefined {
  const line = cellOf(rows[0], column);
  if (!line) return;
  const { kind } = line;
  const side = sideOf(line, column);
  const texts = rows.map((row) => textOn(hunk, side, cellOf(row, column) as DiffLine));
  const label = kind === "inserted" ? labels.addedLine : labels.removedLine;
  return {
    ...{ block, column, kind, side, number: undefined },
    signLabel: kind === "unchanged" ? undefined : label.replace("{number}", `${numberOn(side, line, hunk) ?? ""}`),
    tokens: plainTokens(codeOf(texts)),
    ending: endingOf(texts.at(-1) as string, line, labels),
  };
}

/** One row, of one line or of two side by side. */
function drawRow<Node>(
  draw: Draw<Node>,
  { block, view }: RowSettings,
  drawLine: (column: Column) => Node | undefined,
): Node {
  const part = block.partsOf(diffParts);
  const drawCell = (column: Column): Node => drawLine(column) ?? draw("span", part("diffGap"));
  return view === "unified" ? drawCell("both") : draw("span", part("diffRow"), ...SIDES.map(drawCell));
}

const areAlike = (a: Row, b: Row): boolean => a.cells.every((line, at) => line?.kind === b.cells[at]?.kind);

/** What rows need while they wait for their colours. */
interface Late {
  control: SightControl;
  key: number;
  allTokens(): RowSettings["tokens"];
}

export interface RowsProps {
  settings: RowSettings;
  rows: Row[];
  /** With it, the same text has no colours and few elements: one row for each run of lines of one kind. */
  late?: Late;
}

function waitingOf({ settings, rows }: RowsProps, { control, key, allTokens }: Late): Waiting {
  function draw(): ElementNode[] {
    const whole = { ...settings, tokens: allTokens() };
    return rows.map((row) =>
      drawRow(drawNode, whole, (column) => {
        const props = lineProps(whole, row, column);
        return props && diffLineNode(props);
      }),
    );
  }
  return { control, count: rows.length, reveal: () => control.show([key]), draw };
}

/** The props of waiting rows: their size, and their numbers on each side, by which `scrollToLine` finds them. */
function waitingProps({ settings: { block, hunk, view }, rows }: RowsProps): Properties {
  const lines = rows.flatMap(({ cells }) => cells.filter((line) => line !== undefined));
  const [before, after] = SIDES.map((side) =>
    lines.flatMap((line) => (line[side] === undefined ? [] : startOf(hunk, side) + line[side])),
  ) as [number[], number[]];
  // Only the count matters where lines wrap.
  const texts = rows.map(({ cells: [line] }) =>
    line && !block.settings.wrap ? textOn(hunk, sideOf(line, "both"), line) : "",
  );
  return plainProps(block, texts, {
    "data-view": view === "split" ? view : undefined,
    "data-first": after[0],
    "data-last": after.at(-1),
    "data-first-before": before[0],
    "data-last-before": before.at(-1),
  });
}

function Rows(props: RowsProps): ReactElement {
  const { settings, rows, late } = props;
  const { block, view, review } = settings;
  const ref = useWaiting(late && waitingOf(props, late));
  const box = late ? waitingProps(props) : block.part("chunk", view === "split" ? { "data-view": view } : undefined);

  function renderLine(group: Group<Row>, column: Column): ReactNode {
    const line = late ? plainLineProps(settings, group, column) : lineProps(settings, group[0], column);
    return line && <DiffLineView {...line} />;
  }

  return (
    <span {...box} ref={ref}>
      {groupsOf(rows, (a, b) => late !== undefined && areAlike(a, b)).map((group, at) => (
        <Fragment key={at}>
          {review && renderActions(settings, group[0])}
          {drawRow(drawElement, settings, (column) => renderLine(group, column))}
          {review && renderNotes(settings, group[0])}
        </Fragment>
      ))}
    </span>
  );
}

/** Whether the rows would be drawn as they are, though their hunk may have grown. */
export function sameRows(old: RowsProps, next: RowsProps): boolean {
  const [a, b] = [old.settings, next.settings];
  const isSameLine = (line: DiffLine | undefined): boolean => {
    const { before = -1, after = -1 } = line ?? {};
    return (
      (before < 0 ||
        (a.tokens.before[before] === b.tokens.before[before] && a.hunk.before[before] === b.hunk.before[before])) &&
      (after < 0 || (a.tokens.after[after] === b.tokens.after[after] && a.hunk.after[after] === b.hunk.after[after]))
    );
  };
  function isSameRow({ cells, wordsKey }: Row, at: number): boolean {
    const other = next.rows[at] as Row;
    return wordsKey === other.wordsKey && cells.every((line, cell) => line === other.cells[cell] && isSameLine(line));
  }
  return (
    old.late?.key === next.late?.key &&
    old.rows.length === next.rows.length &&
    a.block === b.block &&
    a.view === b.view &&
    a.digits === b.digits &&
    equal(a.labels, b.labels) &&
    a.hunk.starts?.before === b.hunk.starts?.before &&
    a.hunk.starts?.after === b.hunk.starts?.after &&
    !hasReview(old.rows, a.review) &&
    !hasReview(next.rows, b.review) &&
    old.rows.every(isSameRow)
  );
}

export const DiffRows = /* @__PURE__ */ memo(Rows, sameRows);
