import type { Block } from "./block";
import type { Child, Draw } from "./element";
import type { Labels } from "./options";

/** Lines that the reader can open and close, with the mouse or the keyboard and with no script. */
export function drawFold<Node>(
  draw: Draw<Node>,
  { part, styler }: Block,
  count: number,
  lines: Child<Node>,
  labels: Labels = {},
): Node {
  const { collapsed = count === 1 ? "1 more line" : "{count} more lines" } = labels;
  const summary = part(styler.token({ types: ["code-fold"] }), "code-fold-summary");
  return draw(
    "details",
    part({}, "code-fold-lines"),
    draw("summary", summary, collapsed.replace("{count}", `${count}`)),
    lines,
  );
}
