/** A text and its selection, as a textarea has them. */
export interface Draft {
  value: string;
  selectionStart: number;
  selectionEnd: number;
}

/** Puts `text` in the place of a range, and then selects `selection`. */
export interface Edit {
  start: number;
  end: number;
  text: string;
  selection: [start: number, end: number];
}

const lineStart = (value: string, at: number): number => (at === 0 ? 0 : value.lastIndexOf("\n", at - 1) + 1);

const indentationOf = (line: string): string => line.slice(0, line.search(/[^ \t]|$/));

function typed({ selectionStart: start, selectionEnd: end }: Draft, text: string): Edit {
  return { start, end, text, selection: [start + text.length, start + text.length] };
}

/** Changes the start of each line that the selection touches. The selection stays on the same text. */
function changeLines(draft: Draft, change: (line: string) => string): Edit | undefined {
  const { value, selectionStart, selectionEnd } = draft;
  const start = lineStart(value, selectionStart);
  // A selection that ends at the start of a line does not touch that line.
  const lastBreak = value.indexOf("\n", Math.max(selectionStart, selectionEnd - 1));
  const end = lastBreak < 0 ? value.length : lastBreak;
  const old = value.slice(start, end);
  const lines = old.split("\n");
  const text = lines.map(change).join("\n");
  if (text === old) return;
  const first = lines[0] as string;
  const newStart = selectionStart === start ? start : selectionStart + change(first).length - first.length;
  const lastLineStart = start + text.lastIndexOf("\n") + 1;
  const newEnd = Math.max(lastLineStart, selectionEnd + text.length - old.length);
  return { start, end, text, selection: [Math.max(start, newStart), newEnd] };
}

function columnOf({ value, selectionStart }: Draft, tabSize: number): number {
  let column = 0;
  for (const character of value.slice(lineStart(value, selectionStart), selectionStart)) {
    column += character === "\t" ? tabSize - (column % tabSize) : 1;
  }
  return column;
}

/** Moves the caret on to the next tab stop, or the selected lines in by one level. */
export function indent(draft: Draft, tabSize: number, insertSpaces: boolean): Edit | undefined {
  const blank = (width: number): string => (insertSpaces ? " ".repeat(width) : "\t");
  return draft.selectionStart === draft.selectionEnd
    ? typed(draft, blank(tabSize - (columnOf(draft, tabSize) % tabSize)))
    : changeLines(draft, (line) => (line === "" ? line : blank(tabSize) + line));
}

export const outdent = (draft: Draft, tabSize: number): Edit | undefined =>
  changeLines(draft, (line) => {
    const level = indentationOf(line.slice(0, tabSize));
    const tab = level.indexOf("\t");
    return line.slice(tab < 0 ? level.length : tab + 1);
  });

/** A line break with the indentation before the caret. Where there is none, the browser's own break will do. */
export function breakLine(draft: Draft): Edit | undefined {
  const { value, selectionStart } = draft;
  const indentation = indentationOf(value.slice(lineStart(value, selectionStart), selectionStart));
  return indentation ? typed(draft, `\n${indentation}`) : undefined;
}
