import type * as React from "react";
import { findAll, findLine, lineAround, placeOf, viewAround } from "./line-elements";
import type { LinePlace } from "./line-place";
import { between, type LineSelection, placeIn, toFragment } from "./line-selection";
import type { HookProps } from "./use-block-props";

/** What the gestures share with their hook, and keep from one event to the next. */
export interface SelectionState {
  value: LineSelection | null;
  select(value: LineSelection | null): void;
  /** The end of the selection that stays when it is extended. */
  anchor?: number;
  endDrag?(): void;
}

const GUTTER = "[class*=line-number]";

/** While a drag is past the top or the bottom, it takes a line this often. */
const SCROLL_MILLISECONDS = 30;

/** The end that stays and the end that moves. */
const endsOf = ({ start, end }: LineSelection, anchor?: number): [number, number] =>
  anchor === end ? [end, start] : [start, end];

function change(state: SelectionState, next: LineSelection | null): void {
  if (toFragment(next) !== toFragment(state.value)) state.select(next);
}

function begin(state: SelectionState, place: LinePlace): void {
  state.anchor = place.line;
  change(state, between(place, place.line));
}

/** A line's place, if a selection can reach it without leaving its side or its file. */
function reach(element: HTMLElement, { side = "after", file }: Omit<LinePlace, "line">): LinePlace | undefined {
  const place = placeOf(element, side);
  return (place.side ?? side) === side && (file ?? place.file) === place.file ? place : undefined;
}

const linesInSight = (root: Element): HTMLElement[] =>
  findAll(root, "[data-line]").filter((line) => !line.closest("details:not([open])"));

function gutterLine({ currentTarget, target }: React.MouseEvent): HTMLElement | undefined {
  return lineAround(currentTarget, (target as Element).closest(GUTTER));
}

/** Follows the pointer until its button is released. */
function drag(
  state: SelectionState,
  press: React.MouseEvent,
  first: HTMLElement,
  from: LinePlace,
  onStill?: () => void,
): void {
  const { currentTarget: root, clientX } = press;
  const page = root.ownerDocument;
  const pre = first.closest("pre") as HTMLElement;
  let { clientY } = press;
  let last = first;
  let hasMoved = false;

  function extendTo(line: HTMLElement | undefined): void {
    const place = line && line !== last && reach(line, from);
    if (!place) return;
    [last, hasMoved] = [line, true];
    change(state, between(place, from.line));
  }
  function onMove(event: MouseEvent): void {
    ({ clientY } = event);
    // The pointer may stray from the gutter. jsdom has no layout to ask.
    extendTo(lineAround(root, page.elementFromPoint?.(clientX, clientY) ?? event.target));
  }
  const timer = setInterval(() => {
    const [top, bottom] = viewAround(pre.firstElementChild as Element);
    if (top === bottom || (clientY > top && clientY < bottom - 1)) return;
    const lines = linesInSight(pre).filter((line) => reach(line, from));
    const isUp = clientY <= top;
    const next = isUp
      ? lines.findLast((line) => line.getBoundingClientRect().top < top - 1)
      : lines.find((line) => line.getBoundingClientRect().bottom > bottom + 1);
    scrollNear(next);
    extendTo(next ?? lines.at(isUp ? 0 : -1));
  }, SCROLL_MILLISECONDS);

  const listening = new AbortController();
  state.endDrag?.();
  state.endDrag = () => {
    clearInterval(timer);
    listening.abort();
  };
  function onRelease(): void {
    state.endDrag?.();
    if (!hasMoved) onStill?.();
  }
  page.addEventListener("mousemove", onMove, { signal: listening.signal });
  page.addEventListener("mouseup", onRelease, { signal: listening.signal });
}

/** A line may be wider than its block, and its number never is. */
const scrollNear = (line: Element | undefined): void =>
  (line?.querySelector(GUTTER) ?? line)?.scrollIntoView?.({ block: "nearest", behavior: "instant" });

/** Selects a line, or with Shift all up to it. Returns the end that stays. */
function pick(state: SelectionState, line: HTMLElement, extending: boolean): LinePlace {
  const { value } = state;
  const place = extending && value && reach(line, value);
  if (!place) {
    begin(state, placeOf(line));
    return placeOf(line);
  }
  [state.anchor] = endsOf(value, state.anchor);
  change(state, between(place, state.anchor));
  return { ...place, line: state.anchor };
}

function onPress(state: SelectionState, event: React.MouseEvent<HTMLElement>): void {
  const line = gutterLine(event);
  if (!line || event.button !== 0) return;
  // This keeps text from being selected, and the focus from moving.
  event.preventDefault();
  line.closest("pre")?.focus({ preventScroll: true });
  const place = placeOf(line);
  // A touch screen has no Escape key.
  const clears = !event.shiftKey && toFragment(state.value) === toFragment(between(place, place.line));
  drag(state, event, line, pick(state, line, event.shiftKey), clears ? () => change(state, null) : undefined);
}

/** The line that an arrow leads to from `from`. */
function neighbour(
  lines: HTMLElement[],
  from: HTMLElement,
  key: string,
  kept?: LineSelection,
): HTMLElement | undefined {
  const { side } = placeOf(from);
  const isSplit = from.closest("[data-view=split]");
  const at = lines.indexOf(from);
  if (key === "ArrowLeft" || key === "ArrowRight") {
    const wanted = key === "ArrowLeft" ? "before" : "after";
    if (!isSplit || side === wanted) return;
    const isWanted = (line: HTMLElement): boolean => line.dataset.side === wanted;
    return (
      lines.slice(0, at).findLast((line) => wanted === "before" && isWanted(line)) ?? lines.slice(at).find(isWanted)
    );
  }
  const ahead = key === "ArrowUp" ? lines.slice(0, at).reverse() : lines.slice(at + 1);
  return ahead.find((line) => (kept ? reach(line, kept) : !isSplit || line.dataset.side === side));
}

function onKey(state: SelectionState, event: React.KeyboardEvent<HTMLElement>): void {
  const { currentTarget: root, target, key, shiftKey } = event;
  const { value } = state;
  const isOnBlock = target === root || findAll(root, "pre").includes(target as HTMLElement);
  if (!isOnBlock || event.ctrlKey || event.metaKey || event.altKey) return;
  if (key === "Escape" && value) {
    // A dialog around the block closes on the second press.
    event.stopPropagation();
    event.preventDefault();
    return change(state, null);
  }
  if (!key.startsWith("Arrow")) return;

  const lines = linesInSight(root);
  const own = lines.filter((line) => (target as Element).contains(line));
  if (!own[0]) return;
  const [top, bottom] = viewAround(own[0]);
  const from = value && findLine(root, placeIn(value, endsOf(value, state.anchor)[1]));
  const box = from?.getBoundingClientRect();
  const isVertical = key === "ArrowUp" || key === "ArrowDown";
  // After the reader has scrolled away, an arrow starts again at the first line in view.
  const next =
    from && box && lines.includes(from) && box.bottom >= top && box.top <= bottom
      ? neighbour(lines, from, key, shiftKey ? value : undefined)
      : isVertical && own.find((line) => line.getBoundingClientRect().top >= top);
  if (!next) return;
  event.preventDefault();
  pick(state, next, shiftKey);
  scrollNear(next);
}

/** The handlers with which the mouse, a finger and the keyboard select lines. */
export const selectionGestures = (state: SelectionState): HookProps => ({
  onMouseDown: (event) => onPress(state, event),
  onKeyDown: (event) => onKey(state, event),
  // Assistive software may click with no press before it.
  onClick(event) {
    const line = event.detail === 0 && gutterLine(event);
    if (line) pick(state, line, event.shiftKey);
  },
  // Set here, so that the blocks that nobody can select carry no such style on every line.
  onMouseOver(event) {
    if (gutterLine(event)) (event.target as HTMLElement).style.cursor = "pointer";
  },
});
