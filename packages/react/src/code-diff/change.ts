/** One line of a change. An unchanged line is on both sides. */
export interface DiffLine {
  kind: "unchanged" | "deleted" | "inserted";
  /** Its index among the hunk's old lines. An inserted line has that of the next old one. */
  before: number;
  /** The same among the new lines. */
  after: number;
  /** How it ends, where that is part of the change. */
  ending?: "none" | "crlf";
}

/** Lines that follow each other in a file. Two whole texts are one hunk. */
export interface Hunk {
  /** A patch's `@@` line. */
  header?: string;
  /** The numbers of the first old and the first new line, if they are known. */
  starts?: [before: number, after: number];
  /** The text of each side's lines, without their breaks. */
  before: string[];
  after: string[];
  /** In the order of the unified view. */
  lines: DiffLine[];
  /** While the new text streams in: how many of `lines` will stay as they are. */
  settled?: number;
}

export interface FileChange {
  name?: string;
  /** The name that it was renamed or copied from. */
  oldName?: string;
  status?: "newFile" | "deletedFile" | "copiedFile";
  isBinary?: boolean;
  /** Such as "100644 → 100755". */
  modeChange?: string;
  /** Its lines are words around a patch's files, such as a commit message. */
  isProse?: boolean;
  hunks: Hunk[];
}
