import type { ReactNode } from "react";
import type { DiffLine, FileChange, Side } from "./change";
import { type DiffHunk, reviewHunksOf } from "./review-hunks";
import type { Row } from "./rows";

/** The app's text or elements under a line. */
export interface DiffNote {
  /** The number that is shown beside it. */
  line: number;
  /** `"after"` by default. */
  side?: Side;
  /** In a patch, the name of its file. The first file by default. */
  file?: string;
  content: ReactNode;
}

export interface ReviewOptions {
  notes?: readonly DiffNote[];
  /** The app's buttons for a hunk, which are shown above it. */
  hunkActions?: (hunk: DiffHunk) => ReactNode;
}

/** What the app adds to the lines of one file. */
export interface Review {
  notes: Map<DiffLine, DiffNote[]>;
  /** Under the first changed line of each hunk. */
  actions: Map<DiffLine, { hunk: DiffHunk; content: ReactNode }>;
}

export const sideOf = (note: DiffNote): Side => note.side ?? "after";

export function checkNotes(notes: readonly DiffNote[] | undefined): void {
  const isNote = (note: DiffNote): boolean =>
    Number.isInteger(note?.line) && (sideOf(note) === "before" || sideOf(note) === "after");
  if (notes && !(Array.isArray(notes) && notes.every(isNote))) {
    throw new TypeError('Tintline: the `notes` of a diff are a list such as [{ line: 3, side: "after", content }].');
  }
}

const isEmpty = (content: ReactNode): boolean => !content && content !== 0;

function findLine({ hunks }: FileChange, side: Side, number: number): DiffLine | undefined {
  for (const { starts, lines, unsettled = [], [side]: texts } of hunks) {
    const index = number - (starts?.[side] ?? NaN);
    if (index >= 0 && index < texts.length) return lines.concat(unsettled).find((line) => line[side] === index);
  }
}

interface Subject {
  file: FileChange;
  /** Whether it takes the notes that name no file. */
  isFirst: boolean;
  /** The name that notes know it by. Without one, it takes them all. */
  name: string | undefined;
  compareLineEndings: boolean | undefined;
}

/** Returns nothing for a file that has neither notes nor actions. */
export function reviewOf(subject: Subject, { notes, hunkActions }: ReviewOptions): Review | undefined {
  const { file, isFirst, name, compareLineEndings } = subject;
  if (file.isProse) return;
  const review: Review = { notes: new Map(), actions: new Map() };
  for (const note of notes ?? []) {
    const isOwn = note.file === undefined ? isFirst : [name ?? note.file, file.oldName].includes(note.file);
    const line = isOwn && !isEmpty(note.content) && findLine(file, sideOf(note), note.line);
    if (line) review.notes.set(line, [...(review.notes.get(line) ?? []), note]);
  }
  for (const [line, hunk] of hunkActions ? reviewHunksOf(file, compareLineEndings) : []) {
    const content = hunkActions?.(hunk);
    if (!isEmpty(content)) review.actions.set(line, { hunk, content });
  }
  return review.notes.size + review.actions.size > 0 ? review : undefined;
}

/** Whether the app has elements among these rows, which must then be drawn at once. */
export const hasReview = (rows: Row[], review: Review | undefined): boolean =>
  review !== undefined &&
  rows.some(({ cells }) => cells.some((line) => line && (review.notes.has(line) || review.actions.has(line))));
