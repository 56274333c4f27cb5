/** In pixels. A reader who scrolls down to within this of the end has returned. */
const NEAR_END = 24;

/** Scroll events that are closer together than this are one gesture. */
const GESTURE_MILLISECONDS = 200;

/** The block's own box if it scrolls or will, or else the nearest one around it that does. */
function scrollerOf(root: HTMLElement): Element {
  const { body, documentElement } = root.ownerDocument;
  for (let box = root.querySelector<HTMLElement>("pre") ?? root; box !== body; box = box.parentElement ?? body) {
    const { overflowY, maxHeight } = getComputedStyle(box);
    const overflows = /auto|scroll/.test(overflowY) && box.scrollHeight > box.clientHeight + 1;
    if (overflows || (root.contains(box) && /\d/.test(maxHeight))) return box;
  }
  return documentElement;
}

/** The scroll position at which the block's end is in view. */
function endOf(root: HTMLElement, scroller: Element): number {
  const last = scroller.scrollHeight - scroller.clientHeight;
  if (root.contains(scroller)) return last;
  const top = scroller === root.ownerDocument.documentElement ? 0 : scroller.getBoundingClientRect().top;
  const below = root.getBoundingClientRect().bottom - top - scroller.clientHeight;
  return Math.min(last, scroller.scrollTop + below + NEAR_END);
}

export interface Follower {
  scrollToEnd(): void;
  stop(): void;
}

/** Keeps the end of a block in view as it grows, from when the reader is there until they scroll up. */
export function followEnd(root: HTMLElement, onChange: (isFollowing: boolean) => void): Follower {
  let isFollowing = true;
  let scroller = scrollerOf(root);
  let last = { top: scroller.scrollTop, height: scroller.scrollHeight };
  let rootHeight = root.offsetHeight;
  /** A smooth scroll aims at where the end was when it began. */
  let gesture = { time: -Infinity, end: 0 };

  function setFollowing(next: boolean): void {
    if (next !== isFollowing) onChange((isFollowing = next));
  }

  function remember(): void {
    last = { top: scroller.scrollTop, height: scroller.scrollHeight };
  }

  /** Notes what the reader has done since the last look. */
  function look(): void {
    const previous = scroller;
    scroller = scrollerOf(root);
    const { scrollTop, scrollHeight } = scroller;
    const end = endOf(root, scroller);
    const moved = previous === scroller ? scrollTop - last.top : 0;
    // Content that shrinks pulls the position up with it.
    const shrunk = Math.max(last.height - scrollHeight, 0);
    if (moved + shrunk < -0.5 && scrollTop < end - 1) setFollowing(false);
    else if (moved > 0) {
      const time = performance.now();
      gesture = { time, end: time - gesture.time > GESTURE_MILLISECONDS ? end : Math.min(end, gesture.end) };
      if (scrollTop >= gesture.end - NEAR_END) setFollowing(true);
    } else if (scrollTop >= end - 1) setFollowing(true);
    remember();
  }

  function scrollToEnd(): void {
    setFollowing(true);
    const top = endOf(root, scroller);
    if (top > scroller.scrollTop) scroller.scrollTo({ top, behavior: "instant" });
    remember();
  }

  function onGrowth(): void {
    // The reader's scroll may not have sent its event yet.
    look();
    // A block that is as tall as before gives the page no reason to move.
    if (isFollowing && (root.contains(scroller) || root.offsetHeight > rootHeight)) scrollToEnd();
    rootHeight = root.offsetHeight;
  }

  // jsdom has no ResizeObserver.
  const resizes = "ResizeObserver" in globalThis ? new ResizeObserver(onGrowth) : undefined;
  const mutations = new MutationObserver(onGrowth);
  resizes?.observe(root);
  mutations.observe(root, { subtree: true, childList: true, characterData: true, attributeFilter: ["style"] });
  // A scroll event does not bubble. One from outside a shadow root is noticed at the next growth.
  const tree = root.getRootNode();
  tree.addEventListener("scroll", look, true);
  onGrowth();

  return {
    scrollToEnd,
    stop() {
      resizes?.disconnect();
      mutations.disconnect();
      tree.removeEventListener("scroll", look, true);
    },
  };
}
