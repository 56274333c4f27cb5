export type CopyResult = "copied" | "failed";

/** A button shows its result for a moment, and is idle again. */
export type CopyState = "idle" | CopyResult;

export const RESULT_MILLISECONDS = 2000;

export const COPY_WORDS = { copied: "Copied", failed: "Could not copy" };

/** Paths in a square of 16. */
export const COPY_ICONS = {
  idle: "M6 6h8v8H6zM3.5 10H2V2h8v1.5",
  copied: "m2.5 8.5 3.75 3.75L13.5 4",
  failed: "m4 4 8 8m0-8-8 8",
};
