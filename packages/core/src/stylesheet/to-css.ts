import { coverOf, UNPINNED } from "../block/cover";
import { inVariables } from "../block/parts/part";
import type { Languages } from "../language/language";
import { withAnsiStyles } from "../plugins/ansi/ansi-styles";
import { withMarkStyles } from "../plugins/mark-styles";
import { isSelfContained } from "../theme/css-declarations";
import { rule } from "./css-rule";
import { escapeName } from "./css-selectors";
import { colorCss, layoutCss } from "./layout-css";
import { ownMarkupCss } from "./own-markup-css";
import { sheetParts } from "./parts-css";
import { tokenCss } from "./token-css";
import { isPair, normalizeTheme } from "../theme/normalize-theme";
import { resolveTheme } from "../theme/resolve-theme";
import type { ResolvedStyle, RuleTheme, Theme } from "../theme/theme";

/** What `toCss` takes. */
export interface CssOptions {
  /** Limits the theme to blocks that match this selector or are inside an element that does. */
  selector?: string;
  /** Makes a pair dark on and inside elements that match, such as `.dark`. Without it a pair follows `color-scheme`. */
  darkSelector?: string;
  /** The `classPrefix` that the blocks are rendered with. */
  classPrefix?: string;
  /** Where the aliases of a rule's `languages` are looked up. Those of the commonest languages are known without it. */
  languages?: Languages;
  /** Set to `false` to leave out the block's padding, font and gutter, which every sheet has in common. */
  layout?: boolean;
}

interface Sheet {
  /** Narrows the selectors of the blocks. */
  condition: string;
  theme: Theme;
  /** One theme, or the light and the dark one that `color-scheme` chooses from. */
  sides: RuleTheme[];
  colorScheme?: string;
}

function within(option: string, selector: string): string {
  if (typeof selector !== "string" || !selector.trim() || !isSelfContained(selector)) {
    throw new TypeError(`Tintline: the ${option} ${JSON.stringify(selector)} is not a CSS selector.`);
  }
  return `:is(${selector},:is(${selector}) *)`;
}

/** The variables that a block with `unstyled` has inline. What is no colour is set on the part itself. */
function partRules({ condition, theme, colorScheme }: Sheet, prefix: string): string {
  const { plain, styleOf } = resolveTheme(theme, []);
  const variables: ResolvedStyle = { colorScheme, ...(coverOf(plain.backgroundColor) === undefined && UNPINNED) };
  const rules = sheetParts(prefix).map(({ themeKey, selector }) => {
    if (themeKey === undefined) return "";
    const style = themeKey === "plain" ? plain : styleOf([themeKey]);
    const { color, backgroundColor, ...others } = style;
    Object.assign(variables, inVariables(themeKey, { color, backgroundColor }));
    return rule(`${selector}${condition}`, others);
  });
  return rule(`:is(.${prefix}code-root,.${prefix}code-inline)${condition}`, variables) + rules.join("");
}

function write(sheet: Sheet, prefix: string, languages?: Languages): string {
  const { condition, theme, sides, colorScheme } = sheet;
  const { plain } = resolveTheme(theme, []);
  const block = `.${prefix}prism-code${condition}`;
  const ownMarkup = `${block}:where(:not(.${prefix}code-pre,.${prefix}code-inline))`;
  return [
    partRules(sheet, prefix),
    rule(ownMarkup, { colorScheme, ...plain }),
    rule(`${ownMarkup} .${prefix}token-line`, { ...plain, backgroundColor: undefined }),
    tokenCss(sides, { block, prefix, languages }),
  ].join("");
}

function sheetsOf(theme: Theme, { selector, darkSelector }: CssOptions): Sheet[] {
  const condition = selector === undefined ? "" : within("selector", selector);
  if (!isPair(theme)) return [{ condition, theme, sides: [normalizeTheme(theme)] }];

  const light = normalizeTheme(theme.light);
  const dark = normalizeTheme(theme.dark);
  if (darkSelector === undefined) return [{ condition, theme, sides: [light, dark] }];
  const isDark = within("darkSelector", darkSelector);
  return [
    { condition: `${condition}:where(:not(${isDark}))`, theme: light, sides: [light], colorScheme: "light" },
    { condition: `${condition}:where(${isDark})`, theme: dark, sides: [dark], colorScheme: "dark" },
  ];
}

/** Writes the stylesheet that gives blocks rendered with classes the look that the theme gives them inline. */
export function toCss(theme: Theme, options: CssOptions = {}): string {
  const { classPrefix = "", languages, layout = true } = options;
  if (typeof classPrefix !== "string" || /\s/.test(classPrefix)) {
    throw new TypeError(`Tintline: the classPrefix ${JSON.stringify(classPrefix)} must be a string without blanks.`);
  }
  if (!theme) throw new TypeError("Tintline: toCss needs a theme.");
  const sheets = sheetsOf(withMarkStyles(withAnsiStyles(theme)), options);
  const prefix = escapeName(classPrefix);
  const shared = layout ? layoutCss(prefix) + ownMarkupCss(prefix) : colorCss(prefix);
  return shared + sheets.map((sheet) => write(sheet, prefix, languages)).join("");
}
