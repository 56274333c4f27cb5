import type { ThemeName } from "@tintline/themes";
import type { ReactNode } from "react";
import type * as generic from "../highlight/types";
import { useRenderProps } from "../highlight/use-render-props";
import { builtIns } from "./built-ins";

export { normalizeTokens } from "@tintline/core";
export { type ThemeName, themes } from "@tintline/themes";
export type * from "./types";

export type HighlightOptions = generic.HighlightOptions<ThemeName>;
export type HighlightProps = generic.HighlightProps<ThemeName>;

/** Tokens and prop getters for the code. It knows the common languages and all themes by name. */
export const useHighlight = (options: HighlightOptions): generic.RenderProps => useRenderProps(options, builtIns);

/** Calls its children function with what `useHighlight` returns. */
export const Highlight = (props: HighlightProps): ReactNode => props.children(useHighlight(props));
