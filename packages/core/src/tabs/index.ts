import { isChoice, readChoice, watchChoices, writeChoice } from "./choices";
import { moveFocus } from "./keys";

const GROUP = "[data-code-tabs]";
const TAB = `${GROUP} [role=tab]`;

const all = (within: ParentNode, selector: string): HTMLElement[] => Array.from(within.querySelectorAll(selector));

/** The inline `display` of each panel, which would beat `hidden`. */
const displays = /* @__PURE__ */ new WeakMap<Element, string>();
let panelCount = 0;

function select(group: HTMLElement, chosen: HTMLElement): void {
  const tabs = all(group, TAB);
  const before = tabs.find((tab) => tab.getAttribute("aria-selected") === "true") ?? chosen;
  // With inline layout, the look of the selected tab is in its style.
  [before.style.cssText, chosen.style.cssText] = [chosen.style.cssText, before.style.cssText];
  for (const tab of tabs) {
    tab.setAttribute("aria-selected", String(tab === chosen));
    tab.tabIndex = tab === chosen ? 0 : -1;
  }
  for (const element of all(group, "[data-tab]")) {
    if (!displays.has(element)) displays.set(element, element.style.display);
    element.hidden = tabs[Number(element.dataset.tab)] !== chosen;
    element.style.display = element.hidden ? "none" : (displays.get(element) as string);
  }
}

function follow(group: HTMLElement): void {
  const key = group.dataset.codeTabs;
  const choice = key ? readChoice(key) : undefined;
  const tab = all(group, TAB).find(({ textContent }) => isChoice(textContent ?? "", choice));
  if (tab) select(group, tab);
}

/** Turns a stack of panels into tabs, once the parser has reached the last panel. */
function upgrade(group: HTMLElement): void {
  const tabs = all(group, TAB);
  const panels = all(group, ":scope>[data-tab]");
  const labels = all(group, "[data-tab-label]");
  if (!tabs[0] || labels.length < tabs.length) return;
  group.dataset.ready = "";
  (group.firstElementChild as HTMLElement).hidden = false;
  for (const label of labels) label.hidden = true;
  panels.forEach((panel, index) => {
    const tab = tabs[index] as HTMLElement;
    panel.id = `tintline-panel-${++panelCount}`;
    tab.id = `${panel.id}-tab`;
    tab.setAttribute("aria-controls", panel.id);
    panel.setAttribute("aria-labelledby", tab.id);
    panel.setAttribute("role", "tabpanel");
  });
  select(group, tabs[0]);
  follow(group);
}

function choose(event: Event): void {
  const target = (event.target as Element).closest?.<HTMLElement>(TAB);
  const tab = target && (event.type === "click" ? target : moveFocus(event as KeyboardEvent, target));
  const group = tab?.closest<HTMLElement>(GROUP);
  if (!tab || !group) return;
  if (group.dataset.codeTabs) writeChoice(group.dataset.codeTabs, tab.textContent ?? "", tab);
  select(group, tab);
}

/**
 * Makes the tabs that `rehypeTintline` draws work, also in blocks that arrive later. Until then, each group shows all of
 * its panels. Calling it again does no harm, and on a server it does nothing.
 *
 * @param root The whole document by default. Tabs in a shadow root need that root.
 * @returns A function that stops it.
 */
export function enableCodeTabs(root: ParentNode | null | undefined = globalThis.document): () => void {
  if (!root) return () => {};
  const upgradeAll = (): void => all(root, `${GROUP}:not([data-ready])`).forEach(upgrade);
  const observer = new MutationObserver(upgradeAll);
  observer.observe(root, { childList: true, subtree: true });
  upgradeAll();
  const stopWatching = watchChoices(() => all(root, `${GROUP}[data-ready]`).forEach(follow));
  root.addEventListener("click", choose);
  root.addEventListener("keydown", choose);
  return () => {
    observer.disconnect();
    stopWatching();
    root.removeEventListener("click", choose);
    root.removeEventListener("keydown", choose);
  };
}
