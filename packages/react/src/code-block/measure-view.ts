import { VIEW_WIDTH } from "@tintline/core/internal";

let observer: ResizeObserver | undefined;

const setWidth = (pre: Element): void => (pre as HTMLElement).style.setProperty(VIEW_WIDTH, `${pre.clientWidth}px`);

/**
 * A ref for an app's note. It tells CSS how wide the note's `pre` is, since the lines inside may be much wider.
 * Container units would do that too, but they collapse a block whose width follows its content.
 */
export function measureView(note: HTMLElement | null): void {
  const pre = note?.closest("pre");
  if (!pre || !("ResizeObserver" in globalThis)) return;
  // The note's new width may change the height of the `pre`, which an observer must not cause while it reports.
  observer ??= new ResizeObserver((entries) =>
    requestAnimationFrame(() => entries.forEach(({ target }) => setWidth(target))),
  );
  setWidth(pre);
  observer.observe(pre);
}
