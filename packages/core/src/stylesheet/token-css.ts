import type { Languages } from "../language/language";
import { switchStyles } from "../theme/resolve-theme";
import type { ResolvedStyle, RuleTheme } from "../theme/theme";
import { cascade, type Step } from "./css-cascade";
import { isOptional, type Key, keysOf } from "./css-keys";
import { joinRuns, mergeRuns, rule, type Run } from "./css-rule";
import { escapeName, labelsOf, languageSelector } from "./css-selectors";
import { isColor, type Setting, settingsOf, type Value } from "./css-settings";
import { createVariables, type Variables } from "./css-variables";

export interface TokenCssOptions {
  /** A selector for the blocks that take the theme. */
  block: string;
  /** Already escaped. */
  prefix: string;
  languages?: Languages;
}

interface PropertyRules {
  /** Rules that fill variables. They match on the whole page. */
  ofSlots: Run[];
  /** Rules that set the property, within the theme's blocks. */
  ofProperty: Run[];
}

/** Browsers limit how deep `var()` may nest. */
const MOST_FALLBACKS = 30;

/** A rule that sets a property repeats the block's selector. With more rules than this, variables are shorter. */
const MOST_DIRECT_RULES = 4;

const CSS_WIDE_KEYWORD = /^\s*(?:inherit|initial|unset|revert|revert-layer)\s*$/i;

/** The value of a property that no key sets. */
function neutralValue(property: string): string {
  if (!isColor(property)) return "unset";
  return property === "backgroundColor" ? "transparent" : "currentcolor";
}

/** In a variable, `unset` would clear the variable. A value that no property takes has the effect that was meant. */
function forVariable(setting: Setting): Setting {
  if (!CSS_WIDE_KEYWORD.test(String(setting.value))) return setting;
  return { ...setting, value: isColor(setting.property) ? neutralValue(setting.property) : "()" };
}

/** Untyped text often has no element, so its line takes its colour, and the line's tokens take the plain one back. */
function untypedSteps(settings: Setting[], sides: readonly RuleTheme[], prefix: string): Step[] {
  return settings.flatMap(({ classes, labels, property, value, side }) => {
    if (!labels || classes.join() !== "plain" || property !== "color") return [];
    const step = (selector: string, general: Value | undefined): Step => ({
      key: {
        classes,
        sides: sides.map((_, at) =>
          at === side && general !== undefined ? { general, byLabel: new Map() } : undefined,
        ),
      },
      // As weak as a single class, so that any key overrides it.
      selector: `:where(.${prefix}prism-code${languageSelector(labels)}) ${selector}`,
    });
    return [
      step(`.${prefix}token-line`, value),
      step(`.${prefix}token:where(:not(.${prefix}token *))`, (sides[side]?.plain as ResolvedStyle).color),
    ];
  });
}

/** The first of these variables that has a value, or else `last`. Adds to `style` the variables that keep it shallow. */
function firstSet(names: readonly string[], last: string, style: ResolvedStyle, variables: Variables): string {
  return names.reduceRight((fallback, name, index) => {
    const value = `var(${name},${fallback})`;
    if (index === 0 || index % MOST_FALLBACKS) return value;
    const part = variables.addName();
    // Only `last` may be a keyword such as `unset`, which a variable cannot pass on.
    style[part] = value.replace(",unset)", ",())");
    return `var(${part})`;
  }, last);
}

/**
 * A key's value may depend on the language, and where a language gives it none, a weaker key must show. So steps fill
 * variables ("slots") on the token, and the property takes the strongest that has a value. A step shares the slot of
 * the one before it unless it could empty that slot. The selectors of `cascade` never fall in specificity.
 */
function slotRules(steps: Step[], sideCount: number, variables: Variables): { runs: Run[]; slots: string[][] } {
  const slots = Array.from({ length: sideCount }, (): string[] => []);
  let positions: Step["position"][] = [];
  const rules = steps.map(({ key, selector, position }, index) => {
    const isExclusive = position !== undefined && positions.every((other) => other === position);
    const opensPosition = position !== undefined && position !== steps[index - 1]?.position;
    if (index === 0 || (isOptional(key) && !isExclusive) || opensPosition) {
      // A chain of token types matches all that is inside its token, so there its slot may be inherited.
      const isTokenChain = key.classes.length > 1 && !key.classes.some((type) => type.startsWith("line-"));
      for (const ofSide of slots) ofSide.unshift(isTokenChain ? variables.addName() : variables.addSlot());
      positions = [];
    }
    positions.push(position);
    const style: ResolvedStyle = {};
    key.sides.forEach((values, side) => {
      if (values) style[slots[side]?.[0] ?? ""] = variables.valueOf(values);
    });
    return { selectors: [selector], style };
  });
  return { runs: joinRuns(rules), slots };
}

/**
 * The rules for the tokens and marked lines of one theme, or of a light and a dark one that `color-scheme` chooses from.
 * A property is only ever set on what has one of its keys, and always with the same specificity.
 */
export function tokenCss(sides: readonly RuleTheme[], { block, prefix, languages }: TokenCssOptions): string {
  const settings = settingsOf(sides, languages);
  const variables = createVariables(JSON.stringify([prefix, settings, sides.map(({ plain }) => plain)]));
  const blockIn = (name: string): string => `.${prefix}prism-code${languageSelector(labelsOf([name], languages))}`;
  const stepsOf = (keys: Key[]): Step[] => cascade(keys, { prefix, blockIn });
  const tokenRule = ({ selectors, style }: Run): string =>
    rule(`${block} :is(.${prefix}token,.${prefix}token-line):where(${selectors.join()})`, style);

  // One attribute selector covers the forty types of terminal output.
  const selectorOfType = (type: string): string =>
    type.startsWith("ansi-") ? `[class*=" ${prefix}ansi-"]` : `.${prefix}${escapeName(type)}`;

  function directRuns(property: string, own: Setting[]): Run[] {
    const steps = stepsOf(keysOf(own));
    return joinRuns(
      steps.map(({ key, selector }) => ({ selectors: [selector], style: { [property]: key.sides[0]?.general } })),
    );
  }

  function throughVariables(property: string, own: Setting[], sideCount: number): PropertyRules {
    const keys = keysOf(own.map(forVariable));
    const untyped = untypedSteps(own, sides, prefix);
    const { runs, slots } = slotRules([...untyped, ...stepsOf(keys)], sideCount, variables);
    const style: ResolvedStyle = {};
    const [light = {}, dark = light] = slots.map((names) => ({
      [property]: firstSet(names, neutralValue(property), style, variables),
    }));
    const owners = [
      ...untyped.map(({ selector }) => selector),
      ...new Set(keys.flatMap(({ classes }) => classes).map(selectorOfType)),
    ];
    return { ofSlots: runs, ofProperty: [{ selectors: owners, style: { ...style, ...switchStyles(light, dark) } }] };
  }

  function propertyRules(property: string): PropertyRules {
    const own = settings.filter((setting) => setting.property === property);
    const sideCount = isColor(property) ? sides.length : 1;
    const direct = sideCount === 1 && own.every(({ labels }) => !labels) && directRuns(property, own);
    if (direct && direct.length <= MOST_DIRECT_RULES) return { ofSlots: [], ofProperty: direct };
    return throughVariables(property, own, sideCount);
  }

  // Shorter names first, so that a shorthand such as `background` does not undo `backgroundColor`.
  const properties = [...new Set(settings.map(({ property }) => property))].sort((a, b) => a.length - b.length);
  const rules = properties.map(propertyRules);
  // Merging is greedy. It finds most if `color`, which shares few selectors with the others, comes last.
  return [
    variables.rules(prefix),
    ...mergeRuns(rules.map(({ ofSlots }) => ofSlots).reverse()).map(({ selectors, style }) =>
      rule(selectors.join(), style),
    ),
    ...rules.flatMap(({ ofProperty }) => ofProperty).map(tokenRule),
  ].join("");
}
