import type { Properties } from "../token";
import type { Block } from "./block";
import type { Child, Draw } from "./element";
import type { FrameOptions } from "./options";
import { tabParts } from "./parts/tab-parts";

/** A list of tabs as plain data, which a server component can hand to the browser. */
export type TabListParts = Record<"list" | "tab" | "selectedTab", Properties>;

/** @param frame `header` is an app's own, whose padding is not known. */
export function tabListParts(
  block: Block,
  frame: FrameOptions<unknown> & { header?: unknown },
  naming?: Properties,
): TabListParts {
  const part = block.partsOf(tabParts);
  const isFirst = !frame.header && !frame.windowFrame && !frame.terminalFrame;
  const tab = (isSelected: boolean): Properties =>
    part("tab", { type: "button", role: "tab", "aria-selected": isSelected, tabIndex: isSelected ? 0 : -1 });
  return {
    // Firefox makes whatever scrolls a stop for Tab.
    list: part("tabList", { ...naming, role: "tablist", tabIndex: -1, "data-leading": isFirst ? "" : undefined }),
    tab: tab(false),
    selectedTab: tab(true),
  };
}

/** A title bar within a tab's panel. */
export const drawHeading = <Node>(draw: Draw<Node>, { part }: Block, title: string | undefined): Child<Node> =>
  title ? draw("div", part("header"), draw("span", part("title"), title)) : undefined;
