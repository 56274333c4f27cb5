import { type Properties, stripComments } from "@tintline/core";
import {
  defaultSyncKey,
  drawBody,
  drawCaption,
  drawHeading,
  frameProps,
  plainText,
  tabListParts,
  tabParts,
  withoutUndefined,
} from "@tintline/core/internal";
import { type ReactElement, type Ref, useMemo } from "react";
import { renderHeader } from "../code-block/header";
import { renderCode } from "../code-block/lines";
import { splitProps } from "../code-block/split-props";
import { drawElement } from "../code-block/to-react";
import type { FrameOptions } from "../code-block/types";
import { type BlockOptions, useBlock } from "../code-block/use-block";
import { useListing } from "../code-block/use-listing";
import type { Bind, Bound } from "../highlight/types";
import { TabList, TabPanel, TabsShell } from "./tabs-shell";
import type { CodeTab, CodeTabsProps } from "./types";

/** What a fence can say of its own tab alone. */
export interface PanelFrame extends Pick<FrameOptions, "caption" | "copyButton" | "copyAll"> {
  /** A title under the tabs. */
  heading?: string;
}

interface PanelProps {
  options: Bound<BlockOptions>;
  frame: FrameOptions & PanelFrame;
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
        {drawHeading(drawElement, block, frame.heading)}
        {drawBody(drawElement, block, renderCode(listing, false, frame.labels))}
        {drawCaption(drawElement, block, "div", frame.caption)}
      </TabPanel>
    </>
  );
}

export interface TabsProps extends Omit<CodeTabsProps<string>, "tabs" | "children"> {
  bind: Bind;
  tabs: readonly (CodeTab & { frame?: PanelFrame })[];
  rootRef?: Ref<HTMLElement>;
}

export function Tabs({ bind, tabs, rootRef, ...props }: TabsProps): ReactElement {
  const [listing, { caption, ...frame }, own] = splitProps(props);
  const { commentSwitch, value, defaultValue, onValueChange, syncKey, ...notTabs } = own;
  const { showComments, defaultShowComments, onShowCommentsChange, ...notComments } = notTabs;
  const { "aria-label": label, "aria-labelledby": labelledBy, ...attributes } = notComments;

  const shared = { ...listing, style: attributes.style };
  const block = useBlock(bind(shared), plainText, 0);
  const list = (
    <TabList
      parts={tabListParts(block, frame, { "aria-label": label, "aria-labelledby": labelledBy })}
      commentSwitch={
        commentSwitch
          ? { label: frame.labels?.comments ?? "Comments", part: block.partsOf(tabParts)("commentSwitch") }
          : undefined
      }
    />
  );
  const mayHideComments = commentSwitch || (showComments ?? defaultShowComments) === false;
  const panels = tabs.map(({ title, value = title, frame: ownFrame, ...tab }, index) => {
    const options = bind({ ...shared, ...withoutUndefined(tab) });
    const panel = { options, frame: { ...frame, ...withoutUndefined(ownFrame ?? {}) }, title, index, tabs: list };
    return {
      title,
      value,
      whole: <Panel {...panel} />,
      withoutComments: mayHideComments && <Panel {...panel} hidesComments />,
    };
  });

  return (
    <div {...frameProps(block, { ...attributes, ref: rootRef } as Properties)}>
      {tabs.length > 0 && (
        <TabsShell
          {...{ value, defaultValue, onValueChange, showComments, defaultShowComments, onShowCommentsChange }}
          syncKey={syncKey ?? (value === undefined ? defaultSyncKey(panels.map((panel) => panel.value)) : undefined)}
          panels={panels}
        />
      )}
      {drawCaption(drawElement, block, "div", caption)}
    </div>
  );
}
