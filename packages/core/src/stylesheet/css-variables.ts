import { cached } from "../cached";
import type { ResolvedStyle } from "../theme/theme";
import type { Values } from "./css-keys";
import { rule } from "./css-rule";
import { anyOf, languageClasses } from "./css-selectors";
import type { Value } from "./css-settings";

/** The custom properties of one theme's stylesheet. */
export interface Variables {
  /** A new variable for a token, which it does not inherit. */
  addSlot(): string;
  /** A new variable, which is inherited. */
  addName(): string;
  /** What to write for these values: the only one, or a variable that each language sets. */
  valueOf(values: Values): Value;
  /** The rules that give the variables their first values. */
  rules(prefix: string): string;
}

const DIGITS = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

/** The last four digits of a number in base 62. */
const shortName = (number: number): string =>
  [3, 2, 1, 0].map((place) => DIGITS[Math.floor(number / DIGITS.length ** place) % DIGITS.length]).join("");

const FNV_PRIME = 16_777_619;

function hashOf(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), FNV_PRIME) >>> 0;
  return hash;
}

/**
 * The rules that set variables match on the whole page, and only those that read them are limited to a theme's blocks.
 * So that two themes do not meet, the names are numbered from a hash of `identity`.
 */
export function createVariables(identity: string): Variables {
  let number = hashOf(identity);
  const addName = (): string => `--${shortName(number++)}`;

  const slots: ResolvedStyle = {};
  const general: ResolvedStyle = {};
  const byLabel = new Map<string, ResolvedStyle>();
  const names = new Map<string, string>();

  function addValues(values: Values): string {
    const name = addName();
    general[name] = values.general ?? "initial";
    for (const [label, value] of values.byLabel) {
      if (value !== values.general) cached(byLabel, label, () => ({}))[name] = value;
    }
    return name;
  }

  function languageRules(prefix: string): string[] {
    const groups = new Map<string, { labels: string[]; style: ResolvedStyle }>();
    for (const [label, style] of byLabel) {
      cached(groups, JSON.stringify(style), () => ({ labels: [], style })).labels.push(label);
    }
    // `toHast` gives each type a span, so there the language's class is on a child of the embedded span.
    const owner = `:is(.${prefix}prism-code,.${prefix}embedded,.${prefix}embedded>*)`;
    return [...groups.values()].map(({ labels, style }) => {
      const classes = new Set([...languageClasses(labels), ...languageClasses(labels, prefix)]);
      return rule(anyOf([...classes]) + owner, style);
    });
  }

  return {
    addName,
    addSlot() {
      const name = addName();
      slots[name] = "initial";
      return name;
    },
    valueOf(values) {
      if (values.general !== undefined && values.byLabel.size === 0) return values.general;
      const look = JSON.stringify([values.general, ...[...values.byLabel].sort()]);
      return `var(${cached(names, look, () => addValues(values))})`;
    },
    rules: (prefix) =>
      [
        rule(`:where(.${prefix}token,.${prefix}token-line)`, slots),
        rule(`.${prefix}prism-code,.${prefix}embedded`, general),
        ...languageRules(prefix),
      ].join(""),
  };
}
