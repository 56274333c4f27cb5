import type { LineMarks, LineRanges } from "@tintline/core";
import type { HTMLAttributes, ReactNode } from "react";
import type { HighlightOptions } from "../highlight/types";

/** The words that the controls show and announce. */
export interface Labels {
  /** "Copy code" */
  copy?: string;
  /** "Copied" */
  copied?: string;
  /** "Could not copy" */
  copyFailed?: string;
  /** "Comments" */
  comments?: string;
}

/** The code and how it is laid out. */
export interface ListingOptions<Name extends string = never> extends HighlightOptions<Name> {
  lineNumbers?: boolean;
  /** The number shown beside the first line. Marks and plugins count from 1 whatever it is. */
  startLine?: number;
  /** Lines to highlight, such as `"1,4-6"`, or all that `markLines` takes. */
  marks?: LineRanges | LineMarks;
  /** Wraps long lines, which otherwise scroll. */
  wrap?: boolean;
  /** 4 by default. With `theme={null}`, `toCss` knows the sizes from 1 to 8. */
  tabSize?: number;
}

/** What goes around the code. */
export interface FrameOptions {
  /** Draws a window's three dots in the title bar. */
  windowFrame?: boolean;
  /** Adds a button that copies the code as it is shown. */
  copyButton?: boolean;
  labels?: Labels;
}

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
