import type { Languages } from "../language/language";
import { withAnsiStyles } from "../plugins/ansi/ansi-styles";
import { withMarkStyles } from "../plugins/mark-styles";
import { blockCss } from "./block-css";
import { stayingGutterCss } from "./layout-css";
import { cascade, type Setting } from "./css-cascade";
import { isSelfContained, toDeclarations } from "../theme/css-declarations";
import { escapeName, inLanguage, languageSelector } from "./css-selectors";
import { settingsOf, switchSettings } from "./css-settings";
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
  /** What every line and token starts from. */
  base?: ResolvedStyle;
  /** What every line starts from, besides the plain style. */
  line?: ResolvedStyle;
  settings: Setting[];
}

function rule(selector: string, style: ResolvedStyle | undefined): string {
  const declarations = toDeclarations(style);
  return declarations && `${selector}{${declarations}}\n`;
}

function within(option: string, selector: string): string {
  if (typeof selector !== "string" || !selector.trim() || !isSelfContained(selector)) {
    throw new TypeError(`Tintline: the ${option} ${JSON.stringify(selector)} is not a CSS selector.`);
  }
  return `:is(${selector},:is(${selector}) *)`;
}

/** Every rule for lines and tokens has the same specificity, so that their order alone decides. */
function write(
  { condition, title, label, plain, base, line, settings }: Sheet,
  prefix: string,
  languages?: Languages,
): string {
  const block = `.${prefix}prism-code${condition}`;
  const subject = `:is(.${prefix}token,.${prefix}token-line)`;
  const blockIn = (name: string): string => `.${prefix}prism-code${languageSelector([name], languages)}`;
  /** Untyped text often has no element, so its line takes its colour, and the line's tokens take the plain one back. */
  function untypedRules({ classes, language, property, value }: Setting): string[] {
    if (!language || classes.join() !== "plain" || !property.endsWith("color")) return [];
    return [
      rule(`${block}${language} .${prefix}token-line`, { [property]: value }),
      rule(`${block}${language} .${prefix}token:where(:not(.${prefix}token *))`, {
        [property]: { ...plain, ...line }[property],
      }),
    ];
  }
  const runs: { setting: Setting; selectors: string[] }[] = [];
  for (const step of cascade(settings, { prefix, blockIn })) {
    const last = runs.at(-1);
    const { language, property, value } = last?.setting ?? {};
    if (language === step.language && property === step.property && value === step.value) {
      last?.selectors.push(step.selector);
    } else runs.push({ setting: step, selectors: [step.selector] });
  }
  return [
    rule(`.${prefix}code-title${condition}`, title),
    rule(`.${prefix}code-copy${condition}`, { color: title.color, backgroundColor: title.backgroundColor }),
    rule(`.${prefix}code-language-label${condition}`, label),
    rule(block, plain),
    stayingGutterCss(block, prefix, plain),
    rule(`${block} .${prefix}token-line`, { ...plain, backgroundColor: undefined }),
    rule(`${block} ${subject}`, base),
    rule(`${block} .${prefix}token-line`, line),
    ...settings.flatMap(untypedRules),
    ...runs.map(({ setting: { language, property, value }, selectors }) =>
      rule(`${block} ${subject}${language && inLanguage(language, prefix)}:where(${selectors.join()})`, {
        [property]: value,
      }),
    ),
  ].join("");
}

function sheetsOf(theme: Theme, { selector, darkSelector, languages }: CssOptions): Sheet[] {
  const scope = selector === undefined ? "" : within("selector", selector);
  const titleOf = (whole: Theme): ResolvedStyle => resolveTheme(whole, []).styleOf(["code-title"]);
  const labelOf = (whole: Theme): ResolvedStyle => resolveTheme(whole, []).styleOf(["code-language-label"]);
  const sheetOf = (side: RuleTheme, condition: string, colorScheme?: string): Sheet => ({
    condition,
    title: { colorScheme, ...titleOf(side) },
    label: labelOf(side),
    plain: { colorScheme, ...side.plain },
    settings: settingsOf(side, languages),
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
        ...switchSettings(light, dark, languages),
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
