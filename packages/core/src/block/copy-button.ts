import { COPY_ICONS, type CopyResult } from "../copy/results";
import type { Properties } from "../token";
import type { Block } from "./block";
import type { Draw } from "./element";
import type { Labels } from "./options";

/** A copy button as plain data, which a server component can hand to the browser. */
export interface CopyButtonLook {
  root: Properties;
  button: Properties;
  status: Properties;
  words: Record<CopyResult, string>;
}

const ICON = {
  viewBox: "0 0 16 16",
  width: "1.1em",
  height: "1.1em",
  fill: "none",
  stroke: "currentColor",
  strokeWidth: 1.25,
  strokeLinecap: "round",
  strokeLinejoin: "round",
  "aria-hidden": "true",
};

/** It lies in the corner of the frame: on the title bar, or floating over the code. */
export function copyButtonLook({ styler, part }: Block, isFloating: boolean, labels?: Labels): CopyButtonLook {
  const { copy = "Copy code", copied = "Copied", copyFailed = "Could not copy" } = labels ?? {};
  const { color, backgroundColor } = styler.token({ types: ["code-title"] }).style ?? {};
  const colors = styler.plain ? { style: { color, backgroundColor } } : {};
  return {
    root: part(colors, "code-copy", isFloating && "code-copy-floating"),
    button: part({ type: "button", "aria-label": copy, title: copy }, "code-button", "code-copy-button"),
    status: part({ role: "status" }, "code-copy-status"),
    words: { copied, copyFailed },
  };
}

/** @param action The props that make the button copy. */
export function drawCopyButton<Node>(
  draw: Draw<Node>,
  { root, button, status, words }: CopyButtonLook,
  action: Properties,
  result?: CopyResult,
): Node {
  const icon = draw("svg", ICON, draw("path", { d: COPY_ICONS[result ?? "ready"] }));
  return draw(
    "div",
    root,
    draw("span", status, result && words[result]),
    draw("button", { ...button, ...action }, icon),
  );
}
