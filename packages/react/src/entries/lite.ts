import type { ReactNode } from "react";
import type { HighlightOptions, HighlightProps, RenderProps } from "../highlight/types";
import { useRenderProps } from "../highlight/use-render-props";

export { normalizeTokens } from "@tintline/core";
export type { HighlightOptions, HighlightProps };
export type * from "./types";

/** Tokens and prop getters for the code. It knows only the languages that it is given. */
export const useHighlight = (options: HighlightOptions): RenderProps => useRenderProps(options, {});

/** Calls its children function with what `useHighlight` returns. */
export const Highlight = (props: HighlightProps): ReactNode => props.children(useHighlight(props));
