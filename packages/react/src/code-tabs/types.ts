import type { ReactNode } from "react";
import type { FrameOptions, ListingOptions, RootAttributes } from "../code-block/types";

/** One file or language. What it leaves out, it takes from `CodeTabs`. */
export interface CodeTab extends Omit<ListingOptions, "theme" | "unstyled" | "classNames" | "classPrefix" | "prism"> {
  /** The text of the tab. */
  title: string;
  /** What `value` calls this tab. Its title by default. */
  value?: string;
}

/** Which tab is shown, and whether with its comments. Each may be controlled. */
export interface TabsState {
  /** If no tab has this value, the first is shown. */
  value?: string;
  defaultValue?: string;
  onValueChange?: (value: string) => void;
  /** Blocks with the same key show the same tab, over the page and over visits. Package managers have one by default. */
  syncKey?: string;
  showComments?: boolean;
  /** `true` by default. */
  defaultShowComments?: boolean;
  onShowCommentsChange?: (showComments: boolean) => void;
}

/** The props of `CodeTabs`. */
export interface CodeTabsProps<Name extends string = never>
  extends Omit<ListingOptions<Name>, "code">, Omit<FrameOptions, "languageLabel">, TabsState, RootAttributes {
  tabs?: readonly CodeTab[];
  /** In MDX, fences in the place of `tabs`. */
  children?: ReactNode;
  /** Adds a switch that hides the comments. */
  commentSwitch?: boolean;
}
