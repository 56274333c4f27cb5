import type { Cell } from "./shiki-cells";

/** Neighbouring characters that one side shows alike, and that all match the other side or all differ from it. */
export interface Run extends Omit<Cell, "character"> {
  text: string;
  differs: boolean;
}

const looksAlike = (a: Omit<Cell, "character">, b: Cell | undefined): boolean =>
  a.color === b?.color && a.isItalic === b.isItalic && a.isBold === b.isBold;

const isBlank = ({ character }: Cell): boolean => character.trim() === "";

const differs = (cell: Cell, other: Cell | undefined): boolean => !isBlank(cell) && !looksAlike(cell, other);

export function runsOf(cells: Cell[], others: Cell[] = []): Run[] {
  const runs: Run[] = [];
  for (const [column, cell] of cells.entries()) {
    const { character, ...look } = cell;
    const run = { ...look, text: character, differs: differs(cell, others[column]) };
    const last = runs.at(-1);
    if (last?.differs === run.differs && looksAlike(last, cell)) last.text += character;
    else runs.push(run);
  }
  return runs;
}

/** Blanks count for neither. */
export const countCells = (ours: Cell[][], theirs: Cell[][]): { all: number; unlike: number } => ({
  all: ours.flat().filter((cell) => !isBlank(cell)).length,
  unlike: ours.flatMap((cells, line) => cells.filter((cell, column) => differs(cell, theirs[line]?.[column]))).length,
});
