import type { ResolvedStyle } from "../theme/theme";
import type { Line, Properties, Token } from "../token";

/** The class and style of an element. Shared between elements, so never changed. */
export interface Look extends Properties {
  className: string;
  style?: ResolvedStyle;
}

/** Gives elements their looks under one theme, for one language. Without a theme, no look has a style. */
export interface Styler {
  /** The style of the block. */
  plain: ResolvedStyle | undefined;
  /** Includes what the styler's plugins gave the line. */
  line(line?: Line): Look;
  /** Leaves out the token's `ranges`. */
  token(token: Pick<Token, "types" | "empty">): Look;
}
