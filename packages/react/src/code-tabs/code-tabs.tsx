import { forwardRef, type ForwardRefExoticComponent, type RefAttributes } from "react";
import type { Bind } from "../highlight/types";
import { renderFenceChildren } from "./fence-children";
import { Tabs } from "./tabs";
import type { CodeTabsProps } from "./types";

export const createCodeTabs = <Name extends string = never>(
  bind: Bind,
): ForwardRefExoticComponent<CodeTabsProps<Name> & RefAttributes<HTMLElement>> =>
  forwardRef<HTMLElement, CodeTabsProps<Name>>(function CodeTabs(given, ref) {
    const { tabs, children, ...rest } = given as CodeTabsProps<string>;
    const props = { ...rest, bind, rootRef: ref };
    if (tabs === undefined && children !== undefined) return renderFenceChildren(children, props);
    if (!Array.isArray(tabs) || tabs.some((tab) => typeof tab?.title !== "string")) {
      throw new TypeError("Tintline: `tabs` must be an array of objects such as { title, code, language }.");
    }
    return <Tabs {...props} tabs={tabs} />;
  });
