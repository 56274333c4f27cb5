export type Side = "before" | "after";

/** One line of a change, with its index on each side that has it. */
export interface DiffLine {
  kind: "unchanged" | "deleted" | "inserted";
  before?: number;
  after?: number;
}

/** Lines that follow each other in a file. Two whole texts are one hunk. */
export interface Hunk {
  /** A patch's `@@` line. */
  header?: string;
  /** The numbers of the first old and the first new line, if they are known. */
  starts?: Record<Side, number>;
  /** Each side's lines. A line has an ending only where that counts: `UNENDED`, or a return. */
  before: string[];
  after: string[];
  /** In the order of the unified view. */
  lines: DiffLine[];
  /** How many lines of its patch come before it. */
  offset: number;
  /** While the new text streams in: the rest of the change if nothing more were to come. */
  unsettled?: DiffLine[];
}

export interface FileChange {
  name?: string;
  /** The name that it was renamed or copied from. */
  oldName?: string;
  status?: "newFile" | "deletedFile";
  isBinary?: boolean;
  /** Such as "100644 → 100755". */
  modeChange?: string;
  /** Its lines are words around a patch's files, such as a commit message. */
  isProse?: boolean;
  hunks: Hunk[];
}

/** Marks a last line that has no line break. No line holds this by itself, so it equals no line that has one. */
export const UNENDED = "\n";

/** Lines as one text, without the endings that they were compared by. */
export function codeOf(lines: string[]): string {
  // Few lines have an ending, and a stream joins them all for each chunk.
  const hasEnding = (line: string): boolean => line.endsWith("\n") || line.endsWith("\r");
  return (lines.some(hasEnding) ? lines.map((line) => line.split(/[\r\n]/, 1)[0]) : lines).join("\n");
}
