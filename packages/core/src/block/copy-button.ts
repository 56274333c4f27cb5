import { COPY_ICONS, COPY_WORDS, type CopyState } from "../copy/states";
import type { Properties } from "../token";
import type { Child, Draw } from "./element";
import type { Labels } from "./options";
import type { PartProps } from "./parts/part";

/** A copy button as plain data, which a server component can hand to the browser. */
export interface CopyButtonParts {
  button: Properties;
  status: Properties;
  /** What is announced. */
  words: Record<Exclude<CopyState, "idle">, string>;
}

const ICON = { viewBox: "0 0 16 16", width: "1.15em", fill: "none", stroke: "currentColor", "aria-hidden": "true" };

/** @param isFloating Whether it lies over the code, for lack of a header. */
export function copyButtonParts(
  part: PartProps<"copyButton" | "status">,
  labels?: Labels,
  isFloating?: boolean,
): CopyButtonParts {
  const { copy = "Copy code", copied = COPY_WORDS.copied, copyFailed = COPY_WORDS.failed } = labels ?? {};
  const state = isFloating && { "data-floating": "" };
  return {
    button: part("copyButton", { type: "button", "aria-label": copy, title: copy, ...state }),
    status: part("status", { role: "status" }),
    words: { copied, failed: copyFailed },
  };
}

/** The status, and the button after it. A button's own content cannot be a live region. */
export function drawCopyButton<Node>(
  draw: Draw<Node>,
  { button, status, words }: CopyButtonParts,
  state: CopyState = "idle",
  content: Child<Node> = draw("svg", ICON, draw("path", { d: COPY_ICONS[state] })),
): Node[] {
  const isIdle = state === "idle";
  return [
    draw("span", status, !isIdle && words[state]),
    draw("button", isIdle ? button : { ...button, "data-state": state }, content),
  ];
}
