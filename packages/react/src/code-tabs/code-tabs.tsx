import { stripComments } from "@tintline/core";
import {
  barProps,
  drawCaption,
  drawDots,
  framedPreProps,
  plainText,
  rootProps,
  TAB_PARTS,
  withoutUndefined,
} from "@tintline/core/internal";
import { forwardRef, type ForwardRefExoticComponent, type ReactElement, type RefAttributes, useMemo } from "react";
import { renderCopyButton, withRoot } from "../code-block/frame";
import { renderCode } from "../code-block/lines";
import { type Look, useLook } from "../code-block/look";
import { splitProps } from "../code-block/split-props";
import { drawElement } from "../code-block/to-react";
import type { FrameOptions, ListingOptions } from "../code-block/types";
import { useListing } from "../code-block/use-listing";
import type { Bind, Bound } from "../highlight/types";
import { TabsShell } from "./tabs-shell";
import type { CodeTabsProps } from "./types";

interface PanelProps {
  options: Bound<ListingOptions>;
  frame: FrameOptions;
  hidesComments?: boolean;
}

/** In a browser, only the panel that is shown renders, and so only its code is tokenized. */
function Panel({ options, frame, hidesComments }: PanelProps): ReactElement {
  const plugins = useMemo(
    () => (hidesComments ? [...(options.plugins ?? []), stripComments()] : options.plugins),
    [options.plugins, hidesComments],
  );
  const listing = useListing({ ...options, plugins });
  const { look, text } = listing;
  return (
    <>
      {frame.copyButton && renderCopyButton(look, () => text(frame.copyAll), false, frame.labels)}
      <pre {...framedPreProps(look)}>{renderCode(listing, false, frame.labels)}</pre>
    </>
  );
}

function partsOf(look: Look, { copyButton }: FrameOptions): Parameters<typeof TabsShell>[0]["parts"] {
  const part = look.partsOf(TAB_PARTS);
  const button = look.part({}, "code-button");
  return {
    bar: part(barProps(look), "code-tab-bar", copyButton && "code-tab-bar-with-copy"),
    list: part({}, "code-tab-list"),
    tab: part(button, "code-tab"),
    selectedTab: part(button, "code-tab", "code-tab-selected"),
    switch: part(button, "code-switch"),
    panel: look.part({}, "code-stack", "code-body"),
  };
}

export const createCodeTabs = <Name extends string = never>(
  bind: Bind,
): ForwardRefExoticComponent<CodeTabsProps<Name> & RefAttributes<HTMLElement>> =>
  forwardRef<HTMLElement, CodeTabsProps<Name>>(function CodeTabs(props, ref) {
    const [shared, frame, own] = splitProps(props as CodeTabsProps<string>);
    const { tabs, commentSwitch, value, defaultValue, onValueChange, ...notTabs } = own;
    const { showComments, defaultShowComments, onShowCommentsChange, ...notComments } = notTabs;
    const { "aria-label": label, "aria-labelledby": labelledBy, ...attributes } = notComments;
    if (!Array.isArray(tabs as unknown) || tabs.some((tab) => typeof tab?.title !== "string")) {
      throw new TypeError("Tintline: `tabs` must be an array of objects such as { title, code, language }.");
    }

    const look = useLook(bind(shared), plainText, 1);
    const mayHideComments = commentSwitch || (showComments ?? defaultShowComments) === false;
    const panels = tabs.map(({ title, value = title, ...tab }) => {
      const panel = { options: bind({ ...shared, ...withoutUndefined(tab) }), frame };
      return {
        title,
        value,
        whole: <Panel {...panel} />,
        withoutComments: mayHideComments && <Panel {...panel} hidesComments />,
      };
    });

    return (
      <div {...withRoot(rootProps(look), { ...attributes, ref })}>
        {tabs.length > 0 && (
          <TabsShell
            {...{ value, defaultValue, onValueChange, showComments, defaultShowComments, onShowCommentsChange }}
            panels={panels}
            naming={{ "aria-label": label, "aria-labelledby": labelledBy }}
            dots={
              (frame.windowFrame || frame.terminalFrame) && (
                <span {...look.partsOf(TAB_PARTS)({}, "code-tab-dots")}>
                  {drawDots(drawElement, look, frame.terminalFrame)}
                </span>
              )
            }
            switchLabel={commentSwitch ? (frame.labels?.comments ?? "Comments") : undefined}
            parts={partsOf(look, frame)}
          />
        )}
        {drawCaption(drawElement, look, "div", frame.caption)}
      </div>
    );
  });
