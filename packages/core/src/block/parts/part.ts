import { cached } from "../../cached";
import type { Styler } from "../../pipeline/look";
import { mergeProperties } from "../../pipeline/merge-properties";
import type { ResolvedStyle } from "../../theme/theme";
import type { Properties } from "../../token";
import type { Metrics } from "./metrics";

/** One kind of element in a block. Inline styles and the stylesheet are both written from it. */
export interface Part {
  /** `code-` and the part's name in kebab case by default. */
  className?: string;
  /** The key by which a theme colours it. */
  themeKey?: string;
  style: ResolvedStyle;
  /** Added to an inline style only. The stylesheet has rules of its own for the same purpose. */
  inline?: ResolvedStyle;
  /** Added while the element has an attribute, written as `data-wrap` or `aria-selected=true`. */
  when?: Record<string, ResolvedStyle>;
}

/** Where one element is two parts, the later one overrides the earlier. */
export type PartTable<Name extends string = string> = (metrics: Metrics) => Record<Name, Part>;

/** Keeps the names of a table's parts in its type. */
export const defineParts = <Name extends string>(table: PartTable<Name>): PartTable<Name> => table;

export type PartNames<Table> = Table extends PartTable<infer Name> ? Name : never;

/** The props of a part's element: its classes and its style, then `props`. They may be shared, so never change them. */
export type PartProps<Name extends string> = (name: Name, props?: Properties) => Properties;

export const UNSELECTABLE: ResolvedStyle = { WebkitUserSelect: "none", userSelect: "none" };

const kebabCase = (name: string): string => name.replace(/[A-Z]/g, "-$&").toLowerCase();

export const classOf = (name: string, { className }: Part): string => className ?? `code-${kebabCase(name)}`;

const VARIABLE_ENDINGS: Record<string, string> = { color: "color", backgroundColor: "background", boxShadow: "shadow" };

/** The variable from which the stylesheet reads a property of a theme's key, such as `--tl-plain-background`. */
export const themeVariable = (key: string, property: string): string =>
  `--tl-${key.replace("code-", "")}-${VARIABLE_ENDINGS[property]}`;

/** A theme's style for a key, with its colours in variables. Inline, the colours themselves would beat an app's class. */
export function inVariables(key: string, style: ResolvedStyle): ResolvedStyle {
  // A marked line's bar is a shadow.
  const isColor = (name: string): boolean =>
    name === "color" || name === "backgroundColor" || (name === "boxShadow" && key === "line");
  return Object.fromEntries(
    Object.entries(style).map(([name, value]) => [isColor(name) ? themeVariable(key, name) : name, value]),
  );
}

function hasAttribute(props: Properties, attribute: string): boolean {
  const [name = "", value] = attribute.split("=");
  return value === undefined ? props[name] !== undefined : String(props[name]) === value;
}

export interface PartSettings {
  /** Without it, parts have no colours. */
  styler?: Styler;
  metrics: Metrics;
  /** Whether the layout goes into `style` attributes. */
  isInline: boolean;
  classPrefix?: string;
  classNames?: Readonly<Record<string, string | undefined>>;
}

export function createPartProps<Name extends string>(table: PartTable<Name>, settings: PartSettings): PartProps<Name> {
  const { styler, metrics, isInline, classPrefix = "", classNames } = settings;
  const parts = table(metrics);
  const known = new Map<Name, Properties>();

  function styleOf({ themeKey, style, inline }: Part): ResolvedStyle | undefined {
    const themed = themeKey === "plain" ? styler?.plain : themeKey && styler?.token({ types: [themeKey] }).style;
    if (isInline) return { ...style, ...inline, ...themed };
    return themeKey && themed && Object.keys(themed).length > 0 ? inVariables(themeKey, themed) : undefined;
  }

  function createProps(name: Name): Properties {
    const part = parts[name];
    const className = classOf(name, part).replace(/(?<=^| )/g, () => classPrefix);
    return mergeProperties({ className }, { className: classNames?.[name], style: styleOf(part) });
  }

  return (name, props) => {
    let base = cached(known, name, () => createProps(name));
    if (!props) return base;
    for (const [attribute, style] of Object.entries((isInline && parts[name].when) || {})) {
      if (hasAttribute(props, attribute)) base = mergeProperties(base, { style });
    }
    return mergeProperties(base, props);
  };
}
