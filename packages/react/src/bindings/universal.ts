// All of the default entry that can run in a server component.
import { defaultTheme } from "@tintline/core/internal";
import type { ThemeName } from "@tintline/themes";
import type { ReactNode } from "react";
import { createCodeBlock } from "../code-block/code-block";
import type * as block from "../code-block/types";
import { createCodeTabs } from "../code-tabs/code-tabs";
import type * as tabs from "../code-tabs/types";
import { createCopyButton } from "../copy/copy-button";
import type * as generic from "../highlight/types";
import { useRenderProps } from "../highlight/use-render-props";
import { withBlockBuiltIns } from "./block-built-ins";
import { withBuiltIns } from "./built-ins";

export { normalizeTokens } from "@tintline/core";
export { type ThemeName, themes } from "@tintline/themes";
export type * from "./types";

/** What `useHighlight` takes. */
export type HighlightOptions = generic.HighlightOptions<ThemeName>;
/** The props of `Highlight`. */
export type HighlightProps = generic.HighlightProps<ThemeName>;

/** Tokens and prop getters for the code. It knows the common languages and all themes by name. */
export const useHighlight = (options: HighlightOptions): generic.RenderProps =>
  useRenderProps(withBuiltIns(options), defaultTheme);

/** Calls its children function with what `useHighlight` returns. */
export const Highlight = (props: HighlightProps): ReactNode => props.children(useHighlight(props));

/** The props of `CodeBlock`. */
export type CodeBlockProps = block.CodeBlockProps<ThemeName>;

/** A finished block of code, which needs no stylesheet. It works in a server component. */
export const CodeBlock = /* @__PURE__ */ createCodeBlock<ThemeName>(withBlockBuiltIns);

/** One file or language. What it leaves out, it takes from `CodeTabs`. */
export type CodeTab = tabs.CodeTab;
/** The props of `CodeTabs`. */
export type CodeTabsProps = tabs.CodeTabsProps<ThemeName>;

/** Several files or languages in one frame. Uncontrolled, it works in a server component. */
export const CodeTabs = /* @__PURE__ */ createCodeTabs<ThemeName>(withBlockBuiltIns);

export { useCopy } from "../copy/copy-control";

/** A copy button for a header of your own, or for anywhere else. It works in a server component. */
export const CopyButton = /* @__PURE__ */ createCopyButton(withBlockBuiltIns);
