import { withoutUndefined } from "@tintline/core/internal";
import { forwardRef, type ForwardRefExoticComponent, type ReactElement, type RefAttributes } from "react";
import type { Bind } from "../highlight/types";
import { readGroup } from "../pre/read-fence";
import { FenceTabs, setupOf } from "./fence-tabs";
import { Tabs, type TabsProps } from "./tabs";
import type { CodeTabsProps } from "./types";

function renderFences(children: CodeTabsProps["children"], props: Omit<TabsProps, "tabs">): ReactElement {
  const members = readGroup(children);
  const fences = members.flatMap(({ fence }) => fence ?? []);
  if (fences.length < members.length) {
    throw new TypeError("Tintline: the children of CodeTabs must be fences, with a blank line before and after each.");
  }
  const { theme, languages, language, plugins } = props.bind(props);
  const defaultLanguage = typeof language === "string" ? language : undefined;
  const pre = setupOf(members[0]?.type);
  if (!pre) return <FenceTabs {...props} fences={fences} reading={{ languages, plugins, defaultLanguage, skip: [] }} />;
  // The fences look as the page's others do, but for what the props say.
  const reading = {
    ...pre.reading,
    ...withoutUndefined({ defaultLanguage }),
    ...(plugins && { plugins: [...(pre.reading.plugins ?? []), ...plugins] }),
    skip: [],
  };
  return (
    <FenceTabs {...pre.props} {...withoutUndefined({ ...props, theme })} {...{ bind: pre.bind, fences, reading }} />
  );
}

export const createCodeTabs = <Name extends string = never>(
  bind: Bind,
): ForwardRefExoticComponent<CodeTabsProps<Name> & RefAttributes<HTMLElement>> =>
  forwardRef<HTMLElement, CodeTabsProps<Name>>(function CodeTabs(given, ref) {
    const { tabs, children, ...rest } = given as CodeTabsProps<string>;
    const props = { ...rest, bind, rootRef: ref };
    if (tabs === undefined && children !== undefined) return renderFences(children, props);
    if (!Array.isArray(tabs) || tabs.some((tab) => typeof tab?.title !== "string")) {
      throw new TypeError("Tintline: `tabs` must be an array of objects such as { title, code, language }.");
    }
    return <Tabs {...props} tabs={tabs} />;
  });
