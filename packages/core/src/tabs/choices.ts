// The reader's choice of tab for each `syncKey`. React's tabs and `enableCodeTabs` share it through storage and an event.

const PREFIX = "tintline-tab:";
const EVENT = "tintline-tab";

/** The choices that storage refused, which then last as long as the page. */
const unstored = /* @__PURE__ */ new Map<string, string>();

export function readChoice(key: string): string | undefined {
  try {
    return unstored.get(key) ?? localStorage.getItem(PREFIX + key) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Calls `listener` after a choice in this window or in another. Returns a function that stops it. */
export function watchChoices(listener: () => void): () => void {
  addEventListener(EVENT, listener);
  addEventListener("storage", listener);
  return () => {
    removeEventListener(EVENT, listener);
    removeEventListener("storage", listener);
  };
}

/** Blocks above the tab may change their height, so before the next paint this scrolls it back to where it is now. */
function holdInPlace(tab: Element): void {
  const { top } = tab.getBoundingClientRect();
  requestAnimationFrame(() => {
    for (let outer = tab.parentElement; outer; outer = outer.parentElement) {
      const moved = tab.getBoundingClientRect().top - top;
      if (Math.abs(moved) < 0.5) return;
      outer.scrollBy({ top: moved, behavior: "instant" });
    }
  });
}

/** @param tab The element that the reader used. */
export function writeChoice(key: string, value: string, tab: Element): void {
  holdInPlace(tab);
  try {
    localStorage.setItem(PREFIX + key, value);
    unstored.delete(key);
  } catch {
    unstored.set(key, value);
  }
  dispatchEvent(new Event(EVENT));
}

/** Pages spell "Yarn" and "yarn" alike, so letter case does not count. */
export const isChoice = (value: string | undefined, choice: string | undefined): boolean =>
  value?.toLowerCase() === choice?.toLowerCase();

/** The key that tabs have unless they are given one. */
export const defaultSyncKey = (labels: readonly string[]): string | undefined =>
  labels.length > 1 && labels.every((label) => /^(?:npm|pnpm|yarn|bun|deno)$/i.test(label))
    ? "package-manager"
    : undefined;
