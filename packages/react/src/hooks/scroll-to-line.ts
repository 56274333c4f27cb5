import { inDevelopment } from "../highlight/development";
import { REVEAL_EVENT } from "../sight/reveal-event";
import { findAll, findLine, findStandIn, GUTTER, viewAround } from "./line-elements";
import type { LinePlace } from "./line-place";

/** A line that was not drawn may move as its neighbours are drawn and measured, so it is kept in view this long. */
const SETTLING_FRAMES = 3;
const MOST_WAITING_FRAMES = 120;

/** For each block, the frame that goes on with its latest scroll. */
const frames = /* @__PURE__ */ new WeakMap<Element, number>();

/** Centres what is out of sight. Where the block has a scrollbar of its own, the page moves as little as it can. */
function bringIntoView(target: Element, isWithinLine: boolean): void {
  const pre = target.closest("pre") as HTMLElement;
  const { top, bottom, left, right } = target.getBoundingClientRect();
  const frame = pre.getBoundingClientRect();
  const [viewTop, viewBottom] = viewAround(target);
  if (top < viewTop || bottom > viewBottom) {
    const scrollsItself = pre.scrollHeight > pre.clientHeight + 1;
    const { scrollLeft } = pre;
    if (scrollsItself) pre.scrollTop += top - frame.top - pre.clientHeight / 2;
    target.scrollIntoView({ block: scrollsItself ? "nearest" : "center", behavior: "instant" });
    pre.scrollLeft = scrollLeft;
  }
  // The gutter stays in place, and covers what is scrolled under it.
  const gutter = target.closest("[data-line]")?.querySelector(GUTTER)?.getBoundingClientRect();
  if (isWithinLine && (left < (gutter?.right ?? frame.left) || right > frame.right)) {
    pre.scrollLeft += left - frame.left - pre.clientWidth / 2;
  }
}

/** Scrolls to what `selector` finds once the line is drawn, or else to the line. */
export function seek(root: Element, place: LinePlace, selector?: string): boolean {
  cancelAnimationFrame(frames.get(root) ?? 0);
  let settling = SETTLING_FRAMES;
  function step(framesLeft: number): boolean {
    const within = selector ? findAll(root, selector)[0] : undefined;
    const target = within ?? findLine(root, place);
    const found = target ?? findStandIn(root, place);
    if (!found) return false;
    found.closest("details")?.setAttribute("open", "");
    if (target) bringIntoView(target, target === within);
    else found.dispatchEvent(new CustomEvent(REVEAL_EVENT, { detail: place.line }));
    const goOn = (): boolean => step(framesLeft - 1);
    if (target ? settling-- > 0 : framesLeft > 0) frames.set(root, requestAnimationFrame(goOn));
    return true;
  }
  return step(MOST_WAITING_FRAMES);
}

/**
 * Brings a line into view, also one that is folded, not yet coloured or not rendered.
 *
 * @param element The block, as its `ref` gives it.
 * @param line The number that is shown beside it. In a diff, `{ line, side, file }`.
 * @returns Whether the block has that line.
 */
export function scrollToLine(element: Element | null | undefined, line: number | LinePlace): boolean {
  const place = typeof line === "number" ? { line } : line;
  inDevelopment()?.checkLine(place?.line);
  return element ? seek(element, place) : false;
}
