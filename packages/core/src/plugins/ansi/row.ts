// One row of a terminal's screen, on which later text overwrites earlier text.
import { type Pen, PLAIN_PEN } from "./pen";

export interface Stretch {
  text: string;
  pen: Pen;
}

export interface Row {
  write(text: string, pen: Pen): void;
  /** Obeys a control sequence, given its last character and its first parameter. */
  control(command: string, parameter: number): void;
  /** What is left to see. */
  finish(): Stretch[];
}

/** No escape moves the cursor or the text further right than this, or than the text already reaches. */
const LAST_COLUMN = 255;

/** Text wraps here, and what came before can no longer be changed. That bounds the work of one escape. */
const WRAP_COLUMN = 2048;

const TAB_WIDTH = 8;

const BLANK: Stretch = { text: " ", pen: PLAIN_PEN };

/** A further column of the wide character or the tab before it. */
const TAKEN: Stretch = { text: "", pen: PLAIN_PEN };

const CHARACTER = /\p{RI}{2}|.(?:[\p{M}\p{Emoji_Modifier}]|\u200D.)*/gsu;
const WIDE =
  /[\p{Emoji_Presentation}\u1100-\u115F\u2E80-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFF01-\uFF60\u{20000}-\u{3FFFD}]/u;

export function createRow(): Row {
  const finished: Stretch[] = [];
  /** A column that was never written, or has been erased, is a hole. */
  let cells: (Stretch | undefined)[] = [];
  let column = 0;
  let savedColumn = 0;

  function finish(): Stretch[] {
    for (const cell of cells.slice(0, cells.findLastIndex(Boolean) + 1)) {
      const { text, pen } = cell ?? BLANK;
      const last = finished.at(-1);
      if (last?.pen === pen) last.text += text;
      else if (text) finished.push({ text, pen });
    }
    cells = [];
    column = 0;
    return finished;
  }

  /** A wide character or a tab that is cut in two turns into blanks. */
  function cutAt(at: number): void {
    if (cells[at] !== TAKEN) return;
    let start = at;
    while (cells[start] === TAKEN) start--;
    do cells[start++] = BLANK;
    while (cells[start] === TAKEN);
  }

  function erase(start: number, end: number): void {
    cutAt(start);
    cutAt(end);
    cells.fill(undefined, start, end);
  }

  const within = (wanted: number): number => Math.max(Math.min(wanted, Math.max(LAST_COLUMN, cells.length)), 0);

  function write(text: string, pen: Pen): void {
    for (const character of text.match(CHARACTER) ?? []) {
      if (column >= WRAP_COLUMN) finish();
      const isTab = character === "\t";
      const end = column + (isTab ? TAB_WIDTH - (column % TAB_WIDTH) : 1 + Number(WIDE.test(character)));
      // A tab passes over what is there.
      if (!isTab || !cells.slice(column, end).some(Boolean)) {
        if (column < cells.length) erase(column, end);
        cells[column++] = { text: character, pen };
        while (column < end) cells[column++] = TAKEN;
      }
      column = end;
    }
  }

  function control(command: string, parameter: number): void {
    const count = Math.min(parameter || 1, WRAP_COLUMN);
    switch (command) {
      case "C":
      case "a":
        column = Math.max(within(column + count), column);
        break;
      case "D":
        column = Math.max(column - count, 0);
        break;
      case "G":
      case "`":
        column = within(count - 1);
        break;
      case "s":
        savedColumn = column;
        break;
      case "u":
        column = within(savedColumn);
        break;
      case "K":
        erase(parameter === 0 ? column : 0, parameter === 1 ? column + 1 : cells.length);
        break;
      case "J":
        // What a cleared screen held is still worth showing.
        if (parameter === 0) erase(column, cells.length);
        break;
      case "X":
        erase(column, column + count);
        break;
      case "P":
        erase(column, column + count);
        cells.splice(column, count);
        break;
      case "@":
        cutAt(column);
        cells.splice(column, 0, ...Array<undefined>(within(cells.length + count) - cells.length));
        break;
      case "b": {
        const { text, pen } = cells[column - 1] ?? TAKEN;
        write(text.repeat(Math.max(Math.min(count, LAST_COLUMN - column), 0)), pen);
        break;
      }
      default:
        // The cursor has left for another row, so what follows does not overwrite this one.
        if ("ABEFHdf".includes(command)) finish();
    }
  }

  return { write, control, finish };
}
