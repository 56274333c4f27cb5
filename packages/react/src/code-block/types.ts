import type { LineMarks, LineRanges } from "@tintline/core";
import type { FrameOptions as SharedFrameOptions, Labels, LayoutOptions, LineOptions } from "@tintline/core/internal";
import type { HTMLAttributes, ReactNode } from "react";
import type { HighlightOptions } from "../highlight/types";

export type { Labels };

/** The code and how it is laid out. */
export interface ListingOptions<Name extends string = never>
  extends HighlightOptions<Name>, LayoutOptions, LineOptions {
  /** Lines to highlight, such as `"1,4-6"`, or all that `markLines` takes. */
  marks?: LineRanges | LineMarks;
  /** 4 by default. With `theme={null}`, `toCss` knows the sizes from 1 to 8. */
  tabSize?: number;
}

/** What goes around the code, but for the title, of which a tab has its own. */
export type FrameOptions = Omit<SharedFrameOptions<ReactNode>, "title">;

/** They go to the outermost element, as `ref` does. */
export type RootAttributes = Omit<
  HTMLAttributes<HTMLElement>,
  "children" | "dangerouslySetInnerHTML" | "defaultValue" | "title"
>;

export interface BlockProps<Name extends string = never> extends ListingOptions<Name>, FrameOptions, RootAttributes {
  /** Shown above the code. */
  title?: ReactNode;
}

/** The props of `CodeBlock`. */
export interface CodeBlockProps<Name extends string = never> extends BlockProps<Name> {
  /** Renders one `code` element, which may stand in a paragraph. It has no frame, numbers or line marks. */
  inline?: boolean;
}
