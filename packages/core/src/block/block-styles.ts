import type { Language } from "../language/language";
import { definePlugin } from "../pipeline/define-plugin";
import type { Styler } from "../pipeline/look";
import type { Plugin } from "../pipeline/plugin";
import { getStyler } from "../pipeline/styler";
import { withMarkStyles } from "../plugins/mark-styles";
import { writableStyle } from "../theme/css-declarations";
import type { RuleTheme, Theme } from "../theme/theme";

/** React and `serialize` spell odd values differently, so a block's theme is left with none. */
function themeForBlocks(theme: Theme): RuleTheme {
  // The hook sees each side of a pair alone.
  const { plain, styles } = withMarkStyles(theme) as RuleTheme;
  return { plain: writableStyle(plain), styles: styles.map((rule) => ({ ...rule, style: writableStyle(rule.style) })) };
}

const blockStyles = /* @__PURE__ */ definePlugin({ theme: themeForBlocks });

/** Adds the default styles of a block to the theme, also for marks that users' own plugins set. */
export const withBlockStyles = (plugins: readonly Plugin[] = []): Plugin[] => [...plugins, blockStyles];

export const getBlockStyler = (
  theme: Theme | null,
  language: Language,
  plugins: readonly Plugin[] = [],
  classPrefix?: string,
): Styler => getStyler(theme, language, withBlockStyles(plugins), classPrefix);
