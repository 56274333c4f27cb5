import type { Line } from "@tintline/core";
import type { ReactElement } from "react";
import { codeOf, type DiffLine, type Hunk, type Side, UNENDED } from "./change";
import { DiffLineView } from "./diff-line";
import type { Column, DiffLook } from "./diff-look";
import { type Group, groupsOf, type Row, type View } from "./rows";
import type { AllLabels } from "./labels";

/** What all the rows of a hunk share. */
export interface RowSettings {
  look: DiffLook;
  hunk: Hunk;
  tokens: Record<Side, Line[]>;
  view: View;
  /** The width of a line number, or 0 for none. */
  digits: number;
  labels: AllLabels;
}

const SIDES: Side[] = ["before", "after"];

function numberOn(side: Side, line: DiffLine, { starts }: Hunk): string {
  const index = line[side];
  return starts && index !== undefined ? String(starts[side] + index) : "";
}

function noteOf(text: string, { kind }: DiffLine, labels: AllLabels): string | undefined {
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
  const { look, hunk, tokens, digits, labels } = settings;
  const lines = rows.map(({ cells }) => cells[column === "after" ? 1 : 0] as DiffLine);
  const [line] = lines;
  if (!line) return <span key={key} {...look.part({}, "code-diff-gap")} />;
  const { kind } = line;
  const side = column === "before" || kind === "deleted" ? "before" : "after";
  const texts = lines.map((each) => hunk[side][each[side] as number] as string);
  const numbered = column === "both" ? SIDES : [column];
  const label = kind === "inserted" ? labels.addedLine : labels.removedLine;
  return (
    <DiffLineView
      key={key}
      look={look}
      column={column}
      kind={kind}
      numbers={digits > 0 ? numbered.map((each) => `${numberOn(each, line, hunk).padStart(digits)} `).join("") : ""}
      label={kind === "unchanged" ? undefined : label.replace("{number}", numberOn(side, line, hunk))}
      tokens={isRough ? [{ types: ["plain"], content: codeOf(texts) }] : (tokens[side][line[side] as number] as Line)}
      words={isRough ? undefined : rows[0].wordsOf(line)}
      note={noteOf(texts.at(-1) as string, line, labels)}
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

export function DiffRows({ settings, rows, isRough = false }: Props): ReactElement {
  const { look, view } = settings;
  const groups = groupsOf(rows, (a, b) => isRough && areAlike(a, b));
  return (
    <span {...look.part({}, "code-diff-rows", isRough && "code-diff-rough")}>
      {groups.map((group, at) =>
        view === "unified" ? (
          renderCell(settings, group, "both", isRough, at)
        ) : (
          <span key={at} {...look.part({}, "code-diff-row")}>
            {SIDES.map((side, index) => renderCell(settings, group, side, isRough, index))}
          </span>
        ),
      )}
    </span>
  );
}
