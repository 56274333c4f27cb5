import type { RuleTheme, ThemeRule } from "@tintline/core";
import { type Container, CssSyntaxError, list, parse, type Root, type Rule } from "postcss";

type Declarations = Record<string, string>;

/** What a token can take from a stylesheet. Layout and fonts are left to the page. */
const PROPERTIES = new Set([
  "color",
  "background-color",
  "font-style",
  "font-weight",
  "opacity",
  "text-decoration",
  "text-decoration-line",
  "text-shadow",
]);
const BLOCK = /^(code|pre)(?:\[class\*=["']?language-["']?\])?$/;
const CLASSES = /^(?:code|pre|span)?(?:\.[\w-]+)+$/;
const COLOR = /^(?:#[\da-f]+|[a-z]+$|(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color|color-mix|light-dark|var)\()/i;
const NOT_A_COLOR = /^(?:none|repeat|scroll|fixed|local|left|right|top|bottom|center|cover|contain|auto)$/i;

const camelCase = (name: string): string => name.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
const rulesOf = (container: Container): Rule[] => container.nodes?.filter((node) => node.type === "rule") ?? [];

function parseCss(css: string): Root {
  if (typeof css !== "string") throw new TypeError("Tintline: a Prism theme must be given as the text of its CSS.");
  try {
    // Without `map: false`, a comment in the text could make postcss read a source map from disk.
    return parse(css, { map: false });
  } catch (error) {
    const fault =
      error instanceof CssSyntaxError
        ? `${error.reason} at line ${error.line}, column ${error.column}`
        : (error as Error).message;
    throw new TypeError(`Tintline: the Prism theme is not valid CSS: ${fault}.`, { cause: error });
  }
}

/** The rules that always apply. Those for print, forced colours and narrow screens are left out. */
const unconditionalRules = (root: Root): Rule[] =>
  root.nodes.flatMap((node) => {
    if (node.type === "atrule") return node.name === "layer" || node.params === "screen" ? rulesOf(node) : [];
    return node.type === "rule" ? node : [];
  });

/** The custom properties that the stylesheet sets for the page or the block. */
function variablesOf(rules: Rule[]): Map<string, string> {
  const variables = new Map<string, string>();
  for (const rule of rules) {
    if (!rule.selectors.some((selector) => /^(?::root|html|body)$/.test(selector) || BLOCK.test(selector))) continue;
    for (const node of rule.nodes) {
      if (node.type === "decl" && node.prop.startsWith("--")) {
        variables.set(node.prop, substitute(node.value, variables));
      }
    }
  }
  return variables;
}

/** A value that would grow longer than any colour or shadow stays as it is, so that variables cannot multiply. */
function substitute(value: string, variables: Map<string, string>): string {
  return value.replace(/var\(\s*(--[\w-]+)\s*(?:,[^()]*)?\)/g, (whole, name: string) => {
    const known = variables.get(name);
    return known !== undefined && known.length <= 200 ? known : whole;
  });
}

function styleOf(rule: Rule, variables: Map<string, string>, important: boolean): Declarations {
  const style: Declarations = {};
  for (const node of rule.nodes) {
    if (node.type !== "decl" || Boolean(node.important) !== important) continue;
    const name = node.prop.toLowerCase();
    const value = substitute(node.value, variables).trim();
    if (name === "background") {
      const color = list.space(value).find((part) => COLOR.test(part) && !NOT_A_COLOR.test(part));
      if (color) style.backgroundColor = color;
    } else if (PROPERTIES.has(name) && value) style[camelCase(name)] = value;
  }
  return style;
}

/** `.language-css .token.url` gives `language-css.url`. A selector that no key can stand for gives nothing. */
function keyOf(selector: string): string[] {
  const parts = selector.split(/[\s>]+/).filter((part) => part && !BLOCK.test(part));
  if (!parts.every((part) => CLASSES.test(part))) return [];
  const classes = parts.flatMap((part) => part.split(".").slice(1));
  // Prism's own themes write this one type without `.token`.
  if (!classes.includes("token") && classes.join() !== "namespace") return [];
  const types = [...new Set(classes)].filter((name) => name !== "token");
  return types.some((type) => !type.startsWith("language-")) ? [types.join(".")] : [];
}

/** Converts a Prism stylesheet to a theme. Descendant and compound selectors become chained keys. */
export function fromPrismCss(css: string): RuleTheme {
  const rules = unconditionalRules(parseCss(css));
  const variables = variablesOf(rules);
  const pre: Declarations = {};
  const code: Declarations = {};
  const styles: ThemeRule[] = [];
  for (const important of [false, true]) {
    for (const rule of rules) {
      const style = styleOf(rule, variables, important);
      if (!Object.keys(style).length) continue;
      for (const selector of rule.selectors) {
        const parts = selector.split(/[\s>]+/).map((part) => BLOCK.exec(part)?.[1]);
        if (parts.every(Boolean)) Object.assign(parts.at(-1) === "pre" ? pre : code, style);
      }
      const types = [...new Set(rule.selectors.flatMap(keyOf))];
      if (types.length) styles.push({ types, style });
    }
  }
  if (!styles.length) {
    throw new TypeError('Tintline: the CSS is not a Prism theme: it styles no token, such as ".token.comment".');
  }
  // The text is in the `code` element, and the background is that of the `pre` around it.
  const plain = { ...pre, ...code, ...(pre.backgroundColor && { backgroundColor: pre.backgroundColor }) };
  return { plain, styles };
}
