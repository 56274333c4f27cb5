import type { Languages } from "../language/language";
import { withAnsiStyles } from "../plugins/ansi/ansi-styles";
import { withMarkStyles } from "../plugins/mark-styles";
import { blockCss } from "./block-css";
import { stayingGutterCss } from "./layout-css";
import { isSelfContained } from "../theme/css-declarations";
import { rule } from "./css-rule";
import { escapeName } from "./css-selectors";
import { tokenCss } from "./token-css";
import { isPair, normalizeTheme } from "../theme/normalize-theme";
import { resolveTheme, switchStyles } from "../theme/resolve-theme";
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
  /** Narrows the selectors of the block and its title. */
  condition: string;
  title: ResolvedStyle;
  label: ResolvedStyle;
  plain: ResolvedStyle;
  /** One theme, or the light and the dark one that `color-scheme` chooses from. */
  sides: RuleTheme[];
}

function within(option: string, selector: string): string {
  if (typeof selector !== "string" || !selector.trim() || !isSelfContained(selector)) {
    throw new TypeError(`Tintline: the ${option} ${JSON.stringify(selector)} is not a CSS selector.`);
  }
  return `:is(${selector},:is(${selector}) *)`;
}

function write({ condition, title, label, plain, sides }: Sheet, prefix: string, languages?: Languages): string {
  const block = `.${prefix}prism-code${condition}`;
  return [
    rule(`.${prefix}code-title${condition}`, title),
    rule(`.${prefix}code-copy${condition}`, { color: title.color, backgroundColor: title.backgroundColor }),
    rule(`.${prefix}code-language-label${condition}`, label),
    rule(block, plain),
    stayingGutterCss(block, prefix, plain),
    rule(`${block} .${prefix}token-line`, { ...plain, backgroundColor: undefined }),
    tokenCss(sides, { block, prefix, languages }),
  ].join("");
}

function sheetsOf(theme: Theme, { selector, darkSelector }: CssOptions): Sheet[] {
  const scope = selector === undefined ? "" : within("selector", selector);
  const titleOf = (whole: Theme): ResolvedStyle => resolveTheme(whole, []).styleOf(["code-title"]);
  const labelOf = (whole: Theme): ResolvedStyle => resolveTheme(whole, []).styleOf(["code-language-label"]);
  const sheetOf = (side: RuleTheme, condition: string, colorScheme?: string): Sheet => ({
    condition,
    title: { colorScheme, ...titleOf(side) },
    label: labelOf(side),
    plain: { colorScheme, ...side.plain },
    sides: [side],
  });
  if (!isPair(theme)) return [sheetOf(normalizeTheme(theme), scope)];

  const light = normalizeTheme(theme.light);
  const dark = normalizeTheme(theme.dark);
  if (darkSelector === undefined) {
    const plain = switchStyles(light.plain, dark.plain);
    return [
      {
        condition: scope,
        title: titleOf(theme),
        label: labelOf(theme),
        plain,
        sides: [light, dark],
      },
    ];
  }
  const isDark = within("darkSelector", darkSelector);
  return [
    sheetOf(light, `${scope}:where(:not(${isDark}))`, "light"),
    sheetOf(dark, `${scope}:where(${isDark})`, "dark"),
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
  return (
    (layout ? blockCss(classPrefix) : "") +
    sheets.map((sheet) => write(sheet, escapeName(classPrefix), languages)).join("")
  );
}
