import type { Line } from "../token";
import type { Block } from "./block";
import type { Child, Draw } from "./element";
import { COLLAPSED } from "./line-plugins";
import type { Labels } from "./options";

/** The lines from the index `start` up to `end`, which are all folded or all in sight. */
export interface Stretch {
  start: number;
  end: number;
  isFolded: boolean;
}

export function stretchesOf(lines: readonly Line[]): Stretch[] {
  const stretches: Stretch[] = [];
  lines.forEach(({ types }, index) => {
    const isFolded = types?.includes(COLLAPSED) ?? false;
    const last = stretches.at(-1);
    if (last?.isFolded === isFolded) last.end++;
    else stretches.push({ start: index, end: index + 1, isFolded });
  });
  return stretches;
}

/** Lines that the reader can open and close, with the mouse or the keyboard and with no script. */
export function drawFold<Node>(
  draw: Draw<Node>,
  { part }: Block,
  count: number,
  lines: Child<Node>,
  labels?: Labels,
): Node {
  const words = labels?.collapsed ?? (count === 1 ? "1 more line" : "{count} more lines");
  const label = draw("span", part("foldLabel"), words.replaceAll("{count}", `${count}`));
  return draw("details", part("foldedLines"), draw("summary", part("fold"), label), lines);
}
