import type { DiffLabels } from "./types";

export const LABELS = {
  addedLine: "Added line {number}",
  removedLine: "Removed line {number}",
  unchanged: "{count} unchanged lines",
  hunk: "Change at line {number}",
  noFinalBreak: "No line break at the end",
  newFile: "new",
  deletedFile: "deleted",
  binaryFile: "Binary file",
  noChanges: "No changed lines",
};

export type AllLabels = DiffLabels & typeof LABELS;
