import type {
  ClassNames,
  FrameOptions as SharedFrameOptions,
  Labels,
  LayoutOptions,
  LineOptions,
} from "@tintline/core/internal";
import type { HTMLAttributes, ReactNode } from "react";
import type { CopyIcons } from "../copy/types";
import type { HighlightOptions } from "../highlight/types";

export type { ClassNames, Labels };

/** The code and how it is laid out. */
export interface ListingOptions<Name extends string = never>
  extends HighlightOptions<Name>, LayoutOptions, LineOptions<ReactNode> {
  /** Colours all lines at once. By default a browser leaves those that are far out of sight plain until they are near. */
  eager?: boolean;
}

/** What a `header` function is given. */
export interface HeaderProps {
  /** In `CodeTabs` that of the tab shown, and in `CodeDiff` the file's name if there is no other. */
  title: ReactNode;
  /** The language's name as it was written, such as `ts` or `console`. */
  language: string;
  /** The code as it was given. In `CodeDiff`, the new side. */
  code: string;
  /** What the copy button copies: the code without prompts, output and deleted lines. */
  copyText: string;
  /** The block's own button, unless `copyButton` is `false`. */
  copyButton: ReactNode;
  /** What was given as `actions`. */
  actions: ReactNode;
  /** In `CodeTabs`, the list of tabs with its switch. */
  tabs?: ReactNode;
  /** In `CodeDiff`, how many lines were added. */
  added?: number;
  /** In `CodeDiff`, how many lines were removed. */
  removed?: number;
}

/** What goes around the code, but for the title, of which a tab has its own. */
export interface FrameOptions extends Omit<SharedFrameOptions<ReactNode>, "title"> {
  /** Draws a header in the place of ours. It is called as a function, so hooks belong in a component that it returns. */
  header?: (props: HeaderProps) => ReactNode;
  /** Your own elements in the header, before the copy button. */
  actions?: ReactNode;
  /** In the place of the copy button's icons. */
  icons?: CopyIcons;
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
