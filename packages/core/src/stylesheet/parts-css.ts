import { codeParts } from "../block/parts/code-parts";
import { diffParts } from "../block/parts/diff-parts";
import { editorParts } from "../block/parts/editor-parts";
import { frameParts } from "../block/parts/frame-parts";
import { sheetMetrics } from "../block/parts/metrics";
import { classOf, type Part, type PartTable, themeVariable } from "../block/parts/part";
import { tabParts } from "../block/parts/tab-parts";
import type { ResolvedStyle } from "../theme/theme";
import { joinRuns, rule } from "./css-rule";

/** Every table of parts. A later one overrides an earlier one. */
const TABLES: PartTable[] = [codeParts, frameParts, tabParts, diffParts, editorParts];

/** Other highlighters have the classes of these too. */
const INSIDE_PRE = ["line", "lineNumber"];

/** What resets and the stylesheets of docs sites do to all elements, or to `pre`, `figure`, `button` and `details`. */
const OFTEN_RESET = "border borderRadius boxSizing background color font display overflow whiteSpace";

export interface SheetPart extends Part {
  name: string;
  selector: string;
}

/** @param prefix Escaped for a selector. */
export const sheetParts = (prefix: string): SheetPart[] =>
  TABLES.flatMap((table) => Object.entries(table(sheetMetrics()))).map(([name, part]) => {
    const [own] = classOf(name, part).split(" ");
    const outer = INSIDE_PRE.includes(name) ? `.${prefix}code-pre ` : "";
    return { ...part, name, selector: `${outer}.${prefix}${own}` };
  });

export const layoutRules = (parts: SheetPart[]): string =>
  parts
    .flatMap(({ selector, style, when = {} }) => [
      rule(selector, style),
      ...Object.entries(when).map(([attribute, added]) => rule(`${selector}[${attribute}]`, added)),
    ])
    .join("");

/** The colours of a part, from the variables that a theme sets inline or through `toCss`. */
function colorsOf({ name, themeKey = name, style }: SheetPart): ResolvedStyle {
  const read = (property: string): string =>
    `var(${[themeVariable(themeKey, property), style[property]].filter(Boolean).join()})`;
  const colors = { color: read("color"), backgroundColor: read("backgroundColor") };
  if (name === "root") return { ...colors, backgroundColor: `var(--tintline-background,${colors.backgroundColor})` };
  return name === "line" ? { ...colors, boxShadow: read("boxShadow") } : colors;
}

const isColored = ({ name, themeKey }: SheetPart): boolean => themeKey !== undefined || name === "line";

export function colorRules(parts: SheetPart[]): string {
  const byKey = parts.filter(isColored).sort((a, b) => (a.themeKey ?? "").localeCompare(b.themeKey ?? ""));
  return joinRuns(byKey.map((part) => ({ selectors: [part.selector], style: colorsOf(part) })))
    .map(({ selectors, style }) => rule(selectors.join(), style))
    .join("");
}

/**
 * Every rule outside a cascade layer beats those inside, even `* { margin: 0 }` or `pre { padding: 1rem }`. This one hands
 * the parts back to the layers. It is as specific as three element names, so it beats such resets and loses to any class.
 */
const handBack = (parts: Pick<SheetPart, "selector">[], ...properties: string[]): string =>
  rule(
    `:where(${parts.map(({ selector }) => selector).join()}):is(*,a a a)`,
    Object.fromEntries(properties.map((property) => [property, "revert-layer"])),
  );

/** An app's rule such as `pre { max-height: 30em }` still applies, but to the parts that undo all of the page's styles. */
export const layoutGuard = (parts: SheetPart[]): string =>
  handBack(parts, ...OFTEN_RESET.split(" ")) +
  handBack(
    parts.filter(({ style }) => style.all),
    "all",
  );

/**
 * The same for margins and padding. Under `revert-layer`, WebKit takes a logical shorthand with a variable in it for 0, and
 * Tailwind 4's `my-6` is one. So there the rule is left out if Tailwind's `--spacing` is set: its reset is in a layer anyway.
 */
export function spacingGuard(prefix: string): string {
  const selector = `.${prefix}code-inline,.${prefix}code-root,.${prefix}code-root [class*=code-],.${prefix}code-pre [class*=line]`;
  const guard = handBack([{ selector }], "margin", "padding");
  return `@supports not (hanging-punctuation:first){${guard}}@container not style(--spacing){${guard}}\n`;
}

export const colorGuard = (parts: SheetPart[]): string => handBack(parts.filter(isColored), "color", "backgroundColor");
