import type { Languages } from "../language/language";
import { cascade, type Setting } from "./css-cascade";
import { isSelfContained, toDeclarations } from "./css-declarations";
import { escapeName, languageSelector } from "./css-selectors";
import { settingsOf, switchSettings } from "./css-settings";
import { isPair, normalizeTheme } from "./normalize-theme";
import { switchStyles } from "./resolve-theme";
import type { ResolvedStyle, RuleTheme, Theme } from "./theme";

export interface CssOptions {
  /** Limits the theme to blocks that match this selector or are inside an element that does. */
  selector?: string;
  /** Makes a pair dark on and inside elements that match, such as `.dark`. Without it a pair follows `color-scheme`. */
  darkSelector?: string;
  /** The `classPrefix` that the blocks are rendered with. */
  classPrefix?: string;
  /** Where the aliases of a rule's `languages` are looked up. Those of the commonest languages are known without it. */
  languages?: Languages;
}

interface Sheet {
  block: string;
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
function write({ block, plain, base, line, settings }: Sheet, prefix: string, languages?: Languages): string {
  const subject = `:is(.${prefix}token,.${prefix}token-line)`;
  const blockIn = (name: string): string => `.${prefix}prism-code${languageSelector([name], languages)}`;
  const runs: { setting: Setting; selectors: string[] }[] = [];
  for (const step of cascade(settings, { prefix, blockIn })) {
    const last = runs.at(-1);
    const { language, property, value } = last?.setting ?? {};
    if (language === step.language && property === step.property && value === step.value) {
      last?.selectors.push(step.selector);
    } else runs.push({ setting: step, selectors: [step.selector] });
  }
  return [
    rule(block, plain),
    rule(`${block} .${prefix}token-line`, { ...plain, backgroundColor: undefined }),
    rule(`${block} ${subject}`, base),
    rule(`${block} .${prefix}token-line`, line),
    ...runs.map(({ setting: { language, property, value }, selectors }) =>
      rule(`${block}${language} ${subject}:where(${selectors.join()})`, { [property]: value }),
    ),
  ].join("");
}

/** Writes the stylesheet that gives blocks rendered with classes the look that the theme gives them inline. */
export function toCss(theme: Theme, { selector, darkSelector, classPrefix = "", languages }: CssOptions = {}): string {
  if (typeof classPrefix !== "string" || /\s/.test(classPrefix)) {
    throw new TypeError(`Tintline: the classPrefix ${JSON.stringify(classPrefix)} must be a string without blanks.`);
  }
  const prefix = escapeName(classPrefix);
  const block = `.${prefix}prism-code${selector === undefined ? "" : within("selector", selector)}`;
  const sheetOf = (side: RuleTheme, condition: string = "", extra?: ResolvedStyle): Sheet => ({
    block: block + condition,
    plain: { ...extra, ...side.plain },
    settings: settingsOf(side, languages),
  });

  function sheetsOf(whole: Theme): Sheet[] {
    if (!whole || !isPair(whole)) return [sheetOf(normalizeTheme(whole))];
    const light = normalizeTheme(whole.light);
    const dark = normalizeTheme(whole.dark);
    if (darkSelector === undefined) {
      return [{ block, plain: switchStyles(light.plain, dark.plain), ...switchSettings(light, dark, languages) }];
    }
    const isDark = within("darkSelector", darkSelector);
    return [
      sheetOf(light, `:where(:not(${isDark}))`, { colorScheme: "light" }),
      sheetOf(dark, `:where(${isDark})`, { colorScheme: "dark" }),
    ];
  }

  return sheetsOf(theme)
    .map((sheet) => write(sheet, prefix, languages))
    .join("");
}
