import type { Side } from "../code-diff/change";
import type { LinePlace } from "./line-place";

/** The class may have a prefix. */
export const GUTTER = "[class*=line-number]";

/** Leaves out a block that stands in a note of this one. */
function isOwn(root: Element, element: Element): boolean {
  return !root.contains(element.closest("pre")?.parentElement?.closest("pre") ?? null);
}

const fileOf = (element: Element): string | undefined => element.closest<HTMLElement>("[data-file]")?.dataset.file;

export const findAll = (root: Element, selector: string, file?: string): HTMLElement[] =>
  [...root.querySelectorAll<HTMLElement>(selector)].filter(
    (element) => isOwn(root, element) && (file === undefined || fileOf(element) === file),
  );

/** The line of this block that holds a node. */
export function lineAround(root: Element, node: unknown): HTMLElement | undefined {
  const line = (node as Element | null)?.closest?.<HTMLElement>("[data-line]");
  return line && root.contains(line) && isOwn(root, line) ? line : undefined;
}

/** An unchanged line of the unified view is on both sides, and gives the one that is asked for. */
export function placeOf(element: HTMLElement, wanted?: Side): LinePlace {
  const { line, lineBefore, side } = element.dataset;
  const isOld = wanted === "before" && lineBefore;
  const file = side && fileOf(element);
  return {
    line: Number(isOld || line),
    ...(side && { side: isOld ? wanted : (side as Side) }),
    ...(file && { file }),
  };
}

export const findLine = (root: Element, { line, side, file }: LinePlace): HTMLElement | undefined =>
  findAll(
    root,
    side === "before"
      ? `[data-line="${line}"][data-side=before],[data-line-before="${line}"]`
      : `[data-line="${line}"]:not([data-side=before])`,
    file,
  )[0];

/** The element that stands for a line which is not drawn: a plain chunk, or the code of a virtual block. */
export const findStandIn = (root: Element, { line, side, file }: LinePlace): HTMLElement | undefined =>
  findAll(root, "[data-first],[data-first-before]", file).find(({ dataset }) => {
    const [first, last] = side === "before" ? [dataset.firstBefore, dataset.lastBefore] : [dataset.first, dataset.last];
    return Number(first) <= line && line <= Number(last);
  });

/** The top and the bottom of what can be seen of the block around a line. */
export function viewAround(line: Element): [top: number, bottom: number] {
  let [top, bottom] = [0, line.ownerDocument.documentElement.clientHeight];
  for (let box = line.parentElement; box && box !== line.ownerDocument.body; box = box.parentElement) {
    if (box.scrollHeight <= box.clientHeight || getComputedStyle(box).overflowY === "visible") continue;
    const start = box.getBoundingClientRect().top;
    [top, bottom] = [Math.max(top, start), Math.min(bottom, start + box.offsetHeight)];
  }
  return [top, bottom];
}
