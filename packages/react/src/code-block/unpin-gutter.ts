import { UNPINNED } from "@tintline/core/internal";

/**
 * Chromium lays out every sticky number again on each change, which made a chunk at 2,000 lines cost six times what it does
 * at 100. So the gutter of a long block that changes is pinned only once its code scrolls sideways.
 */
export function unpinUntilScrolled(pre: HTMLElement): void {
  const [name, value] = Object.entries(UNPINNED)[0] as [string, string];
  if (!pre.hasAttribute("data-digits") || pre.style.getPropertyValue(name) || pre.scrollLeft !== 0) return;
  pre.style.setProperty(name, value);
  pre.addEventListener("scroll", function pin() {
    if (pre.scrollLeft === 0) return;
    pre.style.removeProperty(name);
    pre.removeEventListener("scroll", pin);
  });
}
