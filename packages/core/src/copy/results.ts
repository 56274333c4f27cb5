export type CopyResult = "copied" | "copyFailed";

/** How long a button shows its result. */
export const RESULT_MILLISECONDS = 2000;

/** Paths in a square of 16. */
export const COPY_ICONS = {
  ready:
    "M7 5.5h6a1.5 1.5 0 0 1 1.5 1.5v6a1.5 1.5 0 0 1-1.5 1.5H7A1.5 1.5 0 0 1 5.5 13V7A1.5 1.5 0 0 1 7 5.5M3 10.5A1.5 1.5 0 0 1 1.5 9V3A1.5 1.5 0 0 1 3 1.5h6A1.5 1.5 0 0 1 10.5 3",
  copied: "m2.5 8.5 3.75 3.75L13.5 4",
  copyFailed: "m4 4 8 8m0-8-8 8",
};
