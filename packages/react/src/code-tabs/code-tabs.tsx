import { type Properties, stripComments } from "@tintline/core";
import {
  type Block,
  drawBody,
  drawCaption,
  frameProps,
  plainText,
  tabParts,
  withoutUndefined,
} from "@tintline/core/internal";
import { forwardRef, type ForwardRefExoticComponent, type ReactElement, type RefAttributes, useMemo } from "react";
import { renderHeader } from "../code-block/header";
import { renderCode } from "../code-block/lines";
import { splitProps } from "../code-block/split-props";
import { drawElement } from "../code-block/to-react";
import type { FrameOptions } from "../code-block/types";
import { type BlockOptions, useBlock } from "../code-block/use-block";
import { useListing } from "../code-block/use-listing";
import type { Bind, Bound } from "../highlight/types";
import { TabList, TabPanel, TabsShell } from "./tabs-shell";
import type { CodeTabsProps } from "./types";

interface PanelProps {
  options: Bound<BlockOptions>;
  frame: FrameOptions;
  title: string;
  index: number;
  tabs: ReactElement;
  hidesComments?: boolean;
}

/** One tab's header and code. In a browser only the tab that is shown renders, and so only its code is tokenized. */
function Panel({ options, frame, title, index, tabs, hidesComments }: PanelProps): ReactElement {
  const plugins = useMemo(
    () => (hidesComments ? [...(options.plugins ?? []), stripComments()] : options.plugins),
    [options.plugins, hidesComments],
  );
  const listing = useListing({ ...options, plugins });
  const { block, code } = listing;
  const copyText = (): string => listing.text(frame.copyAll);
  return (
    <>
      {renderHeader(block, { ...frame, title, tabs, code, copyText, copyKey: index, headerProps: { tabs } })}
      <TabPanel part={block.partsOf(tabParts)("tabPanel")}>
        {drawBody(drawElement, block, renderCode(listing, false, frame.labels))}
      </TabPanel>
    </>
  );
}

function renderTabList(block: Block, frame: FrameOptions, naming: Properties, hasSwitch?: boolean): ReactElement {
  const part = block.partsOf(tabParts);
  const isFirst = !frame.header && !frame.windowFrame && !frame.terminalFrame;
  const parts = {
    list: part("tabList", { ...naming, "data-leading": isFirst ? "" : undefined }),
    tab: part("tab", { "aria-selected": false }),
    selectedTab: part("tab", { "aria-selected": true }),
    switch: part("commentSwitch"),
  };
  return <TabList parts={parts} switchLabel={hasSwitch ? (frame.labels?.comments ?? "Comments") : undefined} />;
}

export const createCodeTabs = <Name extends string = never>(
  bind: Bind,
): ForwardRefExoticComponent<CodeTabsProps<Name> & RefAttributes<HTMLElement>> =>
  forwardRef<HTMLElement, CodeTabsProps<Name>>(function CodeTabs(props, ref) {
    const [listing, frame, own] = splitProps(props as CodeTabsProps<string>);
    const { tabs, commentSwitch, value, defaultValue, onValueChange, ...notTabs } = own;
    const { showComments, defaultShowComments, onShowCommentsChange, ...notComments } = notTabs;
    const { "aria-label": label, "aria-labelledby": labelledBy, ...attributes } = notComments;
    if (!Array.isArray(tabs as unknown) || tabs.some((tab) => typeof tab?.title !== "string")) {
      throw new TypeError("Tintline: `tabs` must be an array of objects such as { title, code, language }.");
    }

    const shared = { ...listing, style: attributes.style };
    const block = useBlock(bind(shared), plainText, 0);
    const list = renderTabList(block, frame, { "aria-label": label, "aria-labelledby": labelledBy }, commentSwitch);
    const mayHideComments = commentSwitch || (showComments ?? defaultShowComments) === false;
    const panels = tabs.map(({ title, value = title, ...tab }, index) => {
      const panel = { options: bind({ ...shared, ...withoutUndefined(tab) }), frame, title, index, tabs: list };
      return {
        title,
        value,
        whole: <Panel {...panel} />,
        withoutComments: mayHideComments && <Panel {...panel} hidesComments />,
      };
    });

    return (
      <div {...frameProps(block, { ...attributes, ref } as Properties)}>
        {tabs.length > 0 && (
          <TabsShell
            {...{ value, defaultValue, onValueChange, showComments, defaultShowComments, onShowCommentsChange }}
            panels={panels}
          />
        )}
        {drawCaption(drawElement, block, "div", frame.caption)}
      </div>
    );
  });
