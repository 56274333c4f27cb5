// Tells plain lines when the reader comes near them. All blocks on a page share one observer and one set of listeners.
import type { ElementNode } from "@tintline/core/internal";
import { keepingSelection } from "../code-block/selection";
import { showCopy } from "./print-copy";
import { REVEAL_EVENT } from "./reveal-event";

/** The lines of one element, which wait for their colours. */
export interface WaitingLines {
  count: number;
  /** Asks React for the colours of the lines from the index `from` up to `to`. */
  reveal(from: number, to: number): void;
  /** The same lines in colour. */
  draw(): ElementNode[];
  /** Called if the element has no layout, so that nothing can be measured. */
  giveUp(): void;
}

/** In pixels around the viewport. Lines within it get their colours before the next paint. */
const MARGIN_AT_MOUNT = 20;
const MARGIN_IN_SCROLLING = 200;

/** In viewports. Lines within it get their colours in the background, so many at a time. */
const NEAR = 1.5;
const SLICE_LINES = 64;

const waiting = /* @__PURE__ */ new Map<HTMLElement, () => WaitingLines>();
const scrollTops = /* @__PURE__ */ new WeakMap<object, number>();
let session: { observer: IntersectionObserver; listeners: AbortController; roots: WeakSet<Node> } | undefined;
let isLookQueued = false;
let isSliceQueued = false;
let wantsAll = false;

interface Place {
  lines: WaitingLines;
  /** From the top of the viewport, in pixels. */
  top: number;
  height: number;
  viewHeight: number;
  /** From the viewport, or `Infinity` for what is hidden. */
  distance: number;
}

const closedFoldOf = (element: Element): Element | null => element.closest("details:not([open])");

function placeOf(element: HTMLElement, lines: WaitingLines): Place {
  const viewHeight = element.ownerDocument.defaultView?.innerHeight ?? 0;
  // To measure within a closed fold would make the browser lay it out.
  const { top, height } = closedFoldOf(element) ? { top: 0, height: 0 } : element.getBoundingClientRect();
  const distance = height > 0 ? Math.max(top - viewHeight, -(top + height), 0) : Infinity;
  return { lines, top, height, viewHeight, distance };
}

const allPlaces = (): Place[] => Array.from(waiting, ([element, linesOf]) => placeOf(element, linesOf()));

const isNear = ({ distance, viewHeight }: Place): boolean => wantsAll || distance <= NEAR * viewHeight;

function revealInSight({ lines, top, height, viewHeight }: Place, margin: number): void {
  const indexAt = (y: number): number => ((y - top) / height) * lines.count;
  const from = Math.max(Math.floor(indexAt(-margin)), 0);
  lines.reveal(from, Math.min(Math.ceil(indexAt(viewHeight + margin)), lines.count));
}

function revealSlice(): void {
  isSliceQueued = false;
  const near = allPlaces().filter(isNear);
  if (near.length === 0) return;
  keepingSelection(document, () => {
    let left = SLICE_LINES;
    for (const { lines, top } of near.sort((a, b) => a.distance - b.distance || 0)) {
      if (left <= 0) break;
      const size = Math.min(left, lines.count);
      // Of lines above the viewport, the last are nearest.
      if (top < 0) lines.reveal(lines.count - size, lines.count);
      else lines.reveal(0, size);
      left -= size;
    }
  });
  queueSlice();
}

/** Runs `work` when the page has nothing better to do, and soon in any case. */
export function whenIdle(work: () => void): void {
  if ("requestIdleCallback" in globalThis) requestIdleCallback(work, { timeout: 100 });
  else setTimeout(work, 20);
}

function queueSlice(): void {
  if (!isSliceQueued) whenIdle(revealSlice);
  isSliceQueued = true;
}

/** Colours what is in sight now, and what is near soon. */
function look(margin: number): void {
  const places = allPlaces();
  const inSight = places.filter(({ distance }) => distance < margin);
  if (inSight.length > 0) keepingSelection(document, () => inSight.forEach((place) => revealInSight(place, margin)));
  if (places.some(isNear)) queueSlice();
}

const lookAround = (): void => look(MARGIN_IN_SCROLLING);

/** Unlike an observer's report, a scroll event comes before the frame is painted. */
function onScroll({ target }: Event): void {
  const scroller = (target as Document).scrollingElement ?? (target as Element);
  const moved = Math.abs(scroller.scrollTop - (scrollTops.get(scroller) ?? Infinity));
  if (moved < MARGIN_IN_SCROLLING / 2 && !isSliceQueued) return;
  scrollTops.set(scroller, scroller.scrollTop);
  lookAround();
}

/** The browser's search loses its marks in text that is replaced, so all lines are coloured while the reader types. */
function onKeyDown(event: Event): void {
  const { key, ctrlKey, metaKey } = event as KeyboardEvent;
  if (key !== "F3" && !(key === "f" && (ctrlKey || metaKey))) return;
  // The app may have a search of its own on these keys.
  setTimeout(() => {
    wantsAll ||= !event.defaultPrevented && waiting.size > 0;
    queueSlice();
  });
}

function onBeforePrint(): void {
  const removals: (() => void)[] = [];
  for (const [element, linesOf] of waiting) {
    if (closedFoldOf(element)) continue;
    const lines = linesOf();
    lines.reveal(0, lines.count);
    // React renders in a microtask, which is too late if a script called `print()`.
    removals.push(showCopy(element, lines.draw()));
  }
  queueMicrotask(() => removals.forEach((remove) => remove()));
}

function listen(element: HTMLElement): IntersectionObserver {
  // The observer catches what moves into sight with no event, as when something above it is removed.
  session ??= {
    observer: new IntersectionObserver(
      (entries) => entries.some(({ isIntersecting }) => isIntersecting) && look(MARGIN_AT_MOUNT),
    ),
    listeners: new AbortController(),
    roots: new WeakSet(),
  };
  const { observer, listeners, roots } = session;
  const view = element.ownerDocument.defaultView;
  // A scroll event does not leave a shadow root.
  const root = element.getRootNode();
  if (roots.has(root)) return observer;
  roots.add(root);
  const options = { capture: true, passive: true, signal: listeners.signal };
  root.addEventListener("scroll", onScroll, options);
  view?.addEventListener("scroll", onScroll, options);
  view?.addEventListener("resize", lookAround, options);
  view?.addEventListener("click", lookBeforePaint, options);
  view?.addEventListener("keydown", onKeyDown, options);
  view?.addEventListener("beforeprint", onBeforePrint, options);
  return observer;
}

/** A click may open a fold, or close something above the code. */
const lookBeforePaint = (): void => void requestAnimationFrame(lookAround);

/** By then the app's own layout effects have run, and may have scrolled. */
function lookAfterCommit(): void {
  if (isLookQueued) return;
  isLookQueued = true;
  queueMicrotask(() => {
    isLookQueued = false;
    look(MARGIN_AT_MOUNT);
    if (waiting.size === 0) stopListening();
  });
}

function stopListening(): void {
  session?.observer.disconnect();
  session?.listeners.abort();
  session = undefined;
  wantsAll = false;
}

/**
 * Call it as React commits the element. Lines in sight are then revealed within that commit, and so before it is painted.
 *
 * @returns A function that stops it.
 */
export function watch(element: HTMLElement, linesOf: () => WaitingLines): (() => void) | undefined {
  const lines = linesOf();
  const place = placeOf(element, lines);
  if (place.height === 0 && !closedFoldOf(element)?.getBoundingClientRect().height) {
    lines.giveUp();
    // A hidden element may yet be shown, but in jsdom nothing ever is.
    if (element.ownerDocument.documentElement.getClientRects().length === 0) return;
  }
  if (place.distance < MARGIN_AT_MOUNT) revealInSight(place, MARGIN_AT_MOUNT);

  function onReveal(event: Event): void {
    const index = (event as CustomEvent<number>).detail - Number(element.dataset.first);
    const { count, reveal } = linesOf();
    if (index >= 0 && index < count) reveal(index, index + 1);
    else reveal(0, count);
  }
  element.addEventListener(REVEAL_EVENT, onReveal);
  waiting.set(element, linesOf);
  listen(element).observe(element);
  lookAfterCommit();
  return () => {
    element.removeEventListener(REVEAL_EVENT, onReveal);
    waiting.delete(element);
    session?.observer.unobserve(element);
    if (waiting.size === 0) lookAfterCommit();
  };
}
