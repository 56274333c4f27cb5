import type { Language, Style } from "@tintline/core";
import {
  type Block,
  type BlockSettings,
  defaultTheme,
  getBlock,
  getStyler,
  labelOf,
  readOwnStyle,
  settingsKey,
  withBlockStyles,
} from "@tintline/core/internal";
import { type CSSProperties, useMemo } from "react";
import type { ListingOptions } from "./types";

export interface BlockOptions extends ListingOptions, Pick<BlockSettings, "unpinsGutter"> {
  /** The app's style for the outermost element. */
  style?: CSSProperties;
}

/**
 * The block that draws with these options. It keeps its identity while the code grows.
 *
 * @param digits The width of the line numbers, or 0 for none.
 */
export function useBlock(options: BlockOptions, language: Language, digits: number): Block {
  const { theme = defaultTheme, unstyled, classNames, classPrefix, startLine, wrap, tabSize, unpinsGutter } = options;
  const styler = getStyler(theme, language, withBlockStyles(options.plugins), classPrefix);
  const layout = { unstyled, classNames, classPrefix, startLine, wrap, tabSize, unpinsGutter, digits };
  const settings = { label: labelOf(options.language), language, ...layout, ...readOwnStyle(options.style as Style) };
  const key = settingsKey(settings);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- The key stands for the settings.
  return useMemo(() => getBlock(styler, settings, key), [styler, key]);
}
