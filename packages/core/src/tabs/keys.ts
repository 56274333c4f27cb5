function indexAfterKey(key: string, index: number, count: number): number | undefined {
  if (key === "ArrowRight") return (index + 1) % count;
  if (key === "ArrowLeft") return (index + count - 1) % count;
  if (key === "Home") return 0;
  if (key === "End") return count - 1;
}

type KeyPress = Pick<KeyboardEvent, "key" | "altKey" | "ctrlKey" | "metaKey" | "preventDefault">;

/** Moves the focus from a tab to the one that a key asks for, and returns that. */
export function moveFocus(event: KeyPress, from: Element): HTMLElement | undefined {
  const tabs = Array.from(from.parentElement?.children ?? []) as HTMLElement[];
  const tab = tabs[indexAfterKey(event.key, tabs.indexOf(from as HTMLElement), tabs.length) ?? -1];
  if (!tab || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  tab.focus();
  // Focus alone leaves a tab where it is if any of it shows.
  tab.scrollIntoView?.({ block: "nearest", inline: "nearest" });
  return tab;
}
