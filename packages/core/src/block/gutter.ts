import { cached } from "../cached";
import type { Styler } from "../pipeline/look";
import type { ResolvedStyle } from "../theme/theme";
import type { Line, Properties } from "../token";
import type { BlockSettings } from "./block";
import type { ElementNode } from "./element";
import { coverOf, fillOf, type Layout } from "./layout";

/** What stands beside a marked line, so that colour is not the only sign. The first that a line has wins. */
export const SIGNS = {
  "line-deleted": "\u2212",
  "line-inserted": "+",
  "line-error": "\u00D7",
  "line-warning": "!",
};

type SignedType = keyof typeof SIGNS;

/** A sign is a list marker: text that is printed and read aloud, but never selected or copied. */
export const SIGN_STYLE: ResolvedStyle = {
  display: "list-item",
  listStylePosition: "inside",
  textAlign: "center",
};

/** A number that a stylesheet shows, so that it is no part of the text. */
export const drawnNumber = (number: number, className?: string): ElementNode => ({
  tag: "span",
  props: { className, "aria-hidden": "true", "data-number": number },
  children: "",
});

/** What goes before the text of a line: its number if the block has numbers and one is given, and its sign. */
export type Gutter = (line: Line, number?: number) => ElementNode[];

export function createGutter(styler: Styler, layout: Layout, settings: BlockSettings): Gutter {
  const { classPrefix = "", digits, wrap, hasOwnBackground } = settings;
  const { plain } = styler;
  const look = styler.token({ types: ["line-number"] });
  const cover = digits > 0 && !wrap && !hasOwnBackground ? coverOf(plain) : undefined;
  const covering = cover && { ...layout.coveringNumber, ...layout.staying, backgroundColor: cover };
  // Unlike a number that a stylesheet draws, this one is text that Safari would copy.
  const numberStyle = { ...layout.number, WebkitUserSelect: "none", ...covering, ...look.style };
  const plainNumber: Properties = { "aria-hidden": "true", style: numberStyle };
  const markedNumbers = new Map<string, Properties>();
  const signs = new Map<string, ElementNode>();

  /** A number that covers its line's background paints it again. */
  function markedNumber(types: string[]): Properties {
    const tint = styler.token({ types }).style?.backgroundColor;
    const backgroundImage = tint ? fillOf(tint) : undefined;
    return { ...plainNumber, style: { ...numberStyle, backgroundImage, boxShadow: "inherit" } };
  }

  function numberOf({ types }: Line, number: number): ElementNode {
    if (!plain) return drawnNumber(number, look.className);
    const props = types && cover ? cached(markedNumbers, types.join(" "), () => markedNumber(types)) : plainNumber;
    return { tag: "span", props, children: `${number}` };
  }

  function createSign(type: SignedType, stays: boolean): ElementNode {
    const style = { ...layout.sign, ...SIGN_STYLE, listStyleType: `"${SIGNS[type]}"`, ...(stays && layout.staying) };
    return { tag: "span", props: { className: `${classPrefix}code-sign`, ...(plain && { style }) }, children: "" };
  }

  return (line, number) => {
    const hasNumber = digits > 0 && number !== undefined;
    const nodes = hasNumber ? [numberOf(line, number)] : [];
    const { types } = line;
    const type = types && (Object.keys(SIGNS) as SignedType[]).find((signed) => types.includes(signed));
    const stays = hasNumber && cover !== undefined;
    if (type) nodes.push(cached(signs, `${type} ${stays}`, () => createSign(type, stays)));
    return nodes;
  };
}
