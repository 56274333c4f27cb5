import type { Side } from "../code-diff/change";
import type { LinePlace } from "./line-place";

/** The lines from `start` to `end`, by the numbers that are shown beside them. */
export interface LineSelection {
  start: number;
  /** Never less than `start`. */
  end: number;
  /** In a diff. `"after"` by default. */
  side?: Side;
  /** In a patch, the name of its file. */
  file?: string;
}

const FRAGMENT = /^(?:(?:(.+):)?(before|after):)?L(\d{1,9})(?:-L(\d{1,9}))?$/;

/** The selection between two lines of one side and file, in either order. */
export const between = ({ line, ...where }: LinePlace, other: number): LineSelection => ({
  start: Math.min(line, other),
  end: Math.max(line, other),
  ...where,
});

/** Such as `L40-L44`, or in a patch `src/sum.ts:before:L40`. Equal selections have equal fragments. */
export function toFragment(selection: LineSelection | null): string {
  if (!selection) return "";
  const { start, end, side, file } = selection;
  const lines = start === end ? `L${start}` : `L${start}-L${end}`;
  return [file, side ?? (file && "after"), lines].filter(Boolean).join(":");
}

/** Reads a fragment as the address has it, with its escapes. */
export function fromFragment(fragment: string, prefix: string): LineSelection | null {
  try {
    const text = decodeURIComponent(fragment);
    const [, file, side, start, end = start] = FRAGMENT.exec(text.slice(prefix.length)) ?? [];
    const place = { line: Number(start), ...(side && { side: side as Side }), ...(file && { file }) };
    return start && text.startsWith(prefix) ? between(place, Number(end)) : null;
  } catch {
    // A malformed escape is no link of ours.
    return null;
  }
}
