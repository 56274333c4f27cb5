import { cached } from "../cached";
import { mergeProperties } from "../pipeline/merge-properties";
import type { ResolvedStyle } from "../theme/theme";
import type { Line, Properties } from "../token";
import type { Block } from "./block";
import { fillOf } from "./cover";
import type { ElementNode } from "./element";

/** What stands beside a marked line, so that colour is not the only sign. The first that a line has wins. */
export const SIGNS = {
  "line-deleted": "\u2212",
  "line-inserted": "+",
  "line-error": "\u00D7",
  "line-warning": "!",
};

type SignedType = keyof typeof SIGNS;

/** A number that a stylesheet shows, so that it is no part of the text. */
export const drawnNumber = (number: number | string, props?: Properties): ElementNode => ({
  tag: "span",
  props: { ...props, "aria-hidden": "true", "data-number": number },
  children: "",
});

/**
 * What goes before the text of a line: its number if the block has numbers and one is given, and its sign.
 *
 * @param signLabel What a screen reader says in place of the sign.
 */
export type Gutter = (line: Line, number?: number | string, signLabel?: string) => ElementNode[];

type Source = Pick<Block, "settings" | "styler" | "isInline" | "cover" | "part">;

export function createGutter({ settings, styler, isInline, cover, part }: Source): Gutter {
  const numbers = new Map<string | undefined, Properties>();
  const signs = new Map<string, Properties>();

  /** The cover hides the line's own background and bar too, so it paints them again. */
  function coverStyle(types: string[] | undefined): ResolvedStyle | undefined {
    if (!isInline || cover === undefined) return;
    if (!types) return { backgroundColor: cover };
    const tint = styler.token({ types }).style?.backgroundColor;
    return { backgroundColor: cover, backgroundImage: tint ? fillOf(tint) : undefined, boxShadow: "inherit" };
  }

  function numberProps(types: string[] | undefined): Properties {
    const props = part("lineNumber", { "aria-hidden": "true" });
    const own = props.style as ResolvedStyle | undefined;
    if (isInline) return { ...props, style: { ...coverStyle(types), ...own } };
    // The `pre` holds the numbers' variables once.
    const others = Object.entries(own ?? {}).filter(([name]) => !name.startsWith("--"));
    return { ...props, style: others.length > 0 ? Object.fromEntries(others) : undefined };
  }

  function signProps(type: SignedType, types: string[], hasNumber: boolean): Properties {
    if (!isInline) return part("sign");
    return part("sign", { style: { listStyleType: `"${SIGNS[type]}"`, ...(!hasNumber && coverStyle(types)) } });
  }

  return ({ types }, number, signLabel) => {
    const nodes: ElementNode[] = [];
    const key = types?.join(" ");
    const hasNumber = settings.digits > 0 && number !== undefined;
    if (hasNumber) {
      const props = cached(numbers, key, () => numberProps(types));
      nodes.push(styler.plain ? { tag: "span", props, children: `${number}` } : drawnNumber(number, props));
    }
    const type = types && (Object.keys(SIGNS) as SignedType[]).find((signed) => types.includes(signed));
    if (type) {
      const shared = cached(signs, `${key} ${hasNumber}`, () => signProps(type, types, hasNumber));
      const props = signLabel ? mergeProperties(shared, { role: "img", "aria-label": signLabel }) : shared;
      nodes.push({ tag: "span", props, children: "" });
    }
    return nodes;
  };
}
