// All of the lite entry that can run in a server component.
import { defaultTheme } from "@tintline/core/internal";
import type { ReactNode } from "react";
import { createCodeBlock } from "../code-block/code-block";
import { createCodeTabs } from "../code-tabs/code-tabs";
import { createCopyButton } from "../copy/copy-button";
import type { HighlightOptions, HighlightProps, RenderProps } from "../highlight/types";
import { useRenderProps } from "../highlight/use-render-props";
import { asGiven } from "./as-given";

export { normalizeTokens } from "@tintline/core";
export type { HighlightOptions, HighlightProps };
export type * from "./types";

/** Tokens and prop getters for the code. It knows only the languages that it is given. */
export const useHighlight = (options: HighlightOptions): RenderProps => useRenderProps(options, defaultTheme);

/** Calls its children function with what `useHighlight` returns. */
export const Highlight = (props: HighlightProps): ReactNode => props.children(useHighlight(props));

export type { CodeBlockProps } from "../code-block/types";

/** A finished block of code, which needs no stylesheet. It works in a server component. */
export const CodeBlock = /* @__PURE__ */ createCodeBlock(asGiven);

export type { CodeTab, CodeTabsProps } from "../code-tabs/types";

/** Several files or languages in one frame. Uncontrolled, it works in a server component. */
export const CodeTabs = /* @__PURE__ */ createCodeTabs(asGiven);

export { useCopy } from "../copy/copy-control";

/** A copy button for a header of your own, or for anywhere else. It works in a server component. */
export const CopyButton = /* @__PURE__ */ createCopyButton(asGiven);
