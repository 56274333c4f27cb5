import type * as React from "react";
import { findAll, findLine, GUTTER, lineAround, placeOf, viewAround } from "./line-elements";
import type { LinePlace } from "./line-place";
import { between, type LineSelection, toFragment } from "./line-selection";
import type { HookProps } from "./use-block-props";

/** What the gestures share with their hook, and keep from one event to the next. */
export interface SelectionState {
  value: LineSelection | null;
  select(value: LineSelection | null): void;
  /** The end of the selection that stays when it is extended. */
  anchor?: number;
  /** Whether the last press changed nothing, since its line was the only one selected. */
  wasRepeated?: boolean;
  drag?: AbortController;
}

/** While a drag is past the top or the bottom, it takes a line this often. */
const SCROLL_MILLISECONDS = 30;

/** The end that stays and the end that moves. */
const endsOf = ({ start, end }: LineSelection, anchor?: number): [number, number] =>
  anchor === end ? [end, start] : [start, end];

/** A line's place, if a selection can reach it without leaving its side or its file. */
function reach(line: HTMLElement, { side = "after", file }: Omit<LinePlace, "line">): LinePlace | undefined {
  const place = placeOf(line, side);
  return (place.side ?? side) === side && (file ?? place.file) === place.file ? place : undefined;
}

/** Selects a line, or all up to it. Returns whether that is a change. */
function pick(state: SelectionState, line: HTMLElement, isExtending: boolean): boolean {
  const { value } = state;
  const reached = isExtending && value && reach(line, value);
  const place = reached || placeOf(line);
  state.anchor = reached ? endsOf(value, state.anchor)[0] : place.line;
  const next = between(place, state.anchor);
  const isChange = toFragment(next) !== toFragment(value);
  if (isChange) state.select(next);
  return isChange;
}

const unfoldedLines = (root: Element): HTMLElement[] => findAll(root, "[data-line]:not(details:not([open]) *)");

/** The line above or below. With `kept`, and in the split view, it is on the same side. */
function neighbour(
  root: Element,
  from: HTMLElement,
  isUp: boolean,
  kept?: LineSelection | null,
): HTMLElement | undefined {
  const column = kept ?? (from.closest("[data-view=split]") && { side: placeOf(from).side });
  const lines = unfoldedLines(root).filter((line) => line === from || !column || reach(line, column));
  return lines[lines.indexOf(from) + (isUp ? -1 : 1)];
}

/** A line may be wider than its block, and its number never is. */
const scrollNear = (line: Element): void => (line.querySelector(GUTTER) ?? line).scrollIntoView?.({ block: "nearest" });

const pressedLine = ({ currentTarget, target }: React.MouseEvent): HTMLElement | undefined =>
  lineAround(currentTarget, (target as Element).closest(GUTTER));

/** Follows the pointer until its button is released. */
function drag(
  state: SelectionState,
  { currentTarget: root, clientX, clientY }: React.MouseEvent,
  last: HTMLElement,
): void {
  const page = root.ownerDocument;
  const { signal } = (state.drag = new AbortController());
  function extendTo(line: HTMLElement | undefined): void {
    if (line && state.value && reach(line, state.value)) pick(state, (last = line), true);
  }
  function onMove(event: MouseEvent): void {
    ({ clientY } = event);
    // The pointer may stray from the gutter. jsdom has no layout to ask.
    extendTo(lineAround(root, page.elementFromPoint?.(clientX, clientY) ?? event.target));
  }
  const timer = setInterval(() => {
    const [top, bottom] = viewAround(last);
    if (top === bottom || (clientY > top && clientY < bottom - 1)) return;
    extendTo(neighbour(root, last, clientY <= top, state.value));
    scrollNear(last);
  }, SCROLL_MILLISECONDS);
  signal.onabort = () => clearInterval(timer);
  page.addEventListener("mousemove", onMove, { signal });
  page.addEventListener("mouseup", () => state.drag?.abort(), { signal });
}

/** The line that an arrow leads to. */
function lineAfterKey({ value, anchor }: SelectionState, event: React.KeyboardEvent): HTMLElement | null | undefined {
  const { currentTarget: root, target, key, shiftKey } = event;
  const lines = unfoldedLines(target as Element);
  if (!lines[0]) return;
  const [top, bottom] = viewAround(lines[0]);
  const isInView = (line: Element): boolean => {
    const box = line.getBoundingClientRect();
    return box.bottom >= top && box.top <= bottom;
  };
  const from = value && findLine(root, { ...value, line: endsOf(value, anchor)[1] });
  const side = { ArrowLeft: "before", ArrowRight: "after" }[key];
  if (side) return from?.closest("[data-view=split] > *")?.querySelector<HTMLElement>(`[data-line][data-side=${side}]`);
  // After the reader has scrolled away, an arrow starts again at the first line in view.
  return from && isInView(from)
    ? neighbour(root, from, key === "ArrowUp", shiftKey ? value : null)
    : lines.find(isInView);
}

/** The handlers with which the mouse, a finger and the keyboard select lines. */
export const selectionGestures = (state: SelectionState): HookProps => ({
  onMouseDown(event) {
    const line = pressedLine(event);
    if (!line || event.button !== 0) return;
    // This keeps text from being selected, and the focus from moving.
    event.preventDefault();
    line.closest("pre")?.focus({ preventScroll: true });
    state.wasRepeated = !pick(state, line, event.shiftKey) && !event.shiftKey;
    state.drag?.abort();
    drag(state, event, line);
  },
  onClick(event) {
    const line = pressedLine(event);
    // Assistive software may click with no press before it, and a touch screen has no Escape key.
    if (line && event.detail === 0) pick(state, line, event.shiftKey);
    else if (line && state.wasRepeated) state.select(null);
  },
  // Set here, so that the blocks that nobody can select carry no such style on every line.
  onMouseOver(event) {
    if (pressedLine(event)) (event.target as HTMLElement).style.cursor = "pointer";
  },
  onKeyDown(event) {
    const { currentTarget: root, target, key } = event;
    const isOnBlock = target === root || findAll(root, "pre").includes(target as HTMLElement);
    if (!isOnBlock || event.ctrlKey || event.metaKey || event.altKey) return;
    const next = key.startsWith("Arrow") && lineAfterKey(state, event);
    if (next) {
      pick(state, next, event.shiftKey);
      scrollNear(next);
    } else if (key === "Escape" && state.value) state.select(null);
    else return;
    // A dialog around the block closes on the second Escape.
    event.stopPropagation();
    event.preventDefault();
  },
});
