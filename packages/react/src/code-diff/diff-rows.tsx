import type { Line } from "@tintline/core";
import type { ReactElement } from "react";
import type { DiffLine, Hunk } from "./change";
import { DiffLineView } from "./diff-line";
import type { Column, DiffLook } from "./diff-look";
import type { Row, View } from "./rows";
import type { DiffLabels } from "./types";

/** What all the rows of a hunk share. */
export interface RowSettings {
  look: DiffLook;
  hunk: Hunk;
  tokens: Record<Side, Line[]>;
  view: View;
  /** The width of a line number, or 0 for none. */
  digits: number;
  labels: DiffLabels;
}

type Side = "before" | "after";

/** Rows of one kind that are drawn as one. */
type Group = [Row, ...Row[]];

const SIDES: Side[] = ["before", "after"];

function numberOn(side: Side, line: DiffLine, { starts }: Hunk): string {
  const isAbsent = line.kind === (side === "before" ? "inserted" : "deleted");
  return starts && !isAbsent ? String(starts[side === "before" ? 0 : 1] + line[side]) : "";
}

function labelOf({ kind }: DiffLine, number: string, labels: DiffLabels): string | undefined {
  if (kind === "unchanged") return undefined;
  const { addedLine = "Added line {number}", removedLine = "Removed line {number}" } = labels;
  return (kind === "inserted" ? addedLine : removedLine).replace("{number}", number).trim();
}

function noteOf({ ending }: DiffLine, { noFinalBreak = "No line break at the end" }: DiffLabels): string | undefined {
  return ending && { none: noFinalBreak, crlf: "CRLF" }[ending];
}

function renderCell(settings: RowSettings, group: Group, column: Column, isRough: boolean, key: number): ReactElement {
  const { look, hunk, tokens, digits, labels } = settings;
  const lineOf = ({ cells }: Row): DiffLine | undefined => cells[column === "after" ? 1 : 0];
  const line = lineOf(group[0]);
  if (!line) return <span key={key} {...look.gap} />;
  const side = column === "before" || line.kind === "deleted" ? "before" : "after";
  const numbered = column === "both" ? SIDES : [column];
  const textOf = (row: Row): string | undefined => hunk[side][(lineOf(row) as DiffLine)[side]];
  return (
    <DiffLineView
      key={key}
      look={look}
      column={column}
      kind={line.kind}
      numbers={digits > 0 ? numbered.map((each) => `${numberOn(each, line, hunk).padStart(digits)} `).join("") : ""}
      label={labelOf(line, numberOn(side, line, hunk), labels)}
      tokens={
        isRough ? [{ types: ["plain"], content: group.map(textOf).join("\n") }] : (tokens[side][line[side]] as Line)
      }
      words={isRough ? undefined : group[0].wordsOf(line)}
      note={noteOf(lineOf(group.at(-1) as Row) as DiffLine, labels)}
    />
  );
}

function groupAlike(rows: Row[]): Group[] {
  const groups: Group[] = [];
  for (const row of rows) {
    const last = groups.at(-1);
    if (last?.[0].cells.every((line, at) => line?.kind === row.cells[at]?.kind)) last.push(row);
    else groups.push([row]);
  }
  return groups;
}

interface Props {
  settings: RowSettings;
  rows: Row[];
  /** Draws the same text with no colours and few elements: one row for each run of lines of one kind. */
  isRough?: boolean;
}

export function DiffRows({ settings, rows, isRough = false }: Props): ReactElement {
  const { look, view } = settings;
  const groups = isRough ? groupAlike(rows) : rows.map((row): Group => [row]);
  return (
    <span {...look.part({}, "code-diff-rows", isRough && "code-diff-rough")}>
      {groups.map((group, at) =>
        view === "unified" ? (
          renderCell(settings, group, "both", isRough, at)
        ) : (
          <span key={at} {...look.row}>
            {SIDES.map((side, index) => renderCell(settings, group, side, isRough, index))}
          </span>
        ),
      )}
    </span>
  );
}
