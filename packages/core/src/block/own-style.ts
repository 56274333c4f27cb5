// What an app's `style` means for the parts inside the root, and for the root's own style.
import type { Style } from "../theme/theme";
import type { Padding } from "./parts/metrics";

/** What the parts must know of an app's `style`. */
export interface OwnStyle {
  padding?: Padding;
  /** The app's background if that is one colour, and `"transparent"` if it is anything else. */
  background?: string;
  hasColor?: boolean;
}

type Side = keyof Padding;

/** For each property, the sides that its first value sets, then its second, and so on. Code runs from left to right. */
const PADDING_SIDES: Record<string, string> = {
  padding: "top right bottom left,right left,bottom,left",
  paddingBlock: "top bottom,bottom",
  paddingInline: "left right,right",
  paddingTop: "top",
  paddingBlockStart: "top",
  paddingRight: "right",
  paddingInlineEnd: "right",
  paddingBottom: "bottom",
  paddingBlockEnd: "bottom",
  paddingLeft: "left",
  paddingInlineStart: "left",
};

/** Splits a CSS value at the blanks that are outside brackets. */
function valuesOf(text: string): string[] {
  const values: string[] = [];
  let depth = 0;
  for (const word of text.trim().split(/\s+/)) {
    values.push(depth > 0 ? `${values.pop()} ${word}` : word);
    depth += word.split("(").length - word.split(")").length;
  }
  return values;
}

/** `calc()` refuses a number with no unit, even 0. */
const withUnit = (length: string): string => (Number.isNaN(Number(length)) ? length : `${Number(length)}px`);

const isGiven = (value: unknown): boolean => value !== undefined && value !== null && value !== "";

const givenEntries = (style: Style | undefined): [string, unknown][] =>
  Object.entries(style ?? {}).filter(([, value]) => isGiven(value));

function paddingOf(style: Style): Padding | undefined {
  let padding: Padding | undefined;
  for (const [name, value] of givenEntries(style)) {
    const sides = PADDING_SIDES[name]?.split(",");
    if (!sides) continue;
    valuesOf(String(value)).forEach((length, at) => {
      for (const side of sides[at]?.split(" ") ?? []) (padding ??= {})[side as Side] = withUnit(length);
    });
  }
  return padding;
}

function backgroundOf(style: Style): string | undefined {
  const { background, backgroundColor, backgroundImage } = style as Record<string, string | undefined>;
  const color = backgroundColor || background;
  if (!color && !backgroundImage) return;
  const isColor = color && !backgroundImage && valuesOf(String(color)).length === 1 && !/gradient|url\(/i.test(color);
  return isColor ? color : "transparent";
}

export const readOwnStyle = (style: Style | undefined): OwnStyle =>
  style
    ? { padding: paddingOf(style), background: backgroundOf(style), hasColor: "color" in style && isGiven(style.color) }
    : {};

/** What the outermost element is. */
export type RootKind = "pre" | "frame" | "inline";

/** Whether an app's property takes the place of one of ours. */
function replaces(theirs: string, ours: string, kind: RootKind): boolean {
  if (theirs === "background" || theirs === "font") return ours.startsWith(theirs);
  // A frame's edge is an outline over a padding.
  if (kind === "frame" && /^(?:border|borderWidth|outline)$/.test(theirs)) return /^(?:outline|padding)/.test(ours);
  return theirs === ours;
}

/**
 * The root's style with an app's over it. React warns of a shorthand beside its longhands, and would undo the app's
 * `background` whenever the theme changed `backgroundColor`. A block's padding is left out, since it goes to the code.
 */
export function withOwnStyle(ours: Style | undefined, theirs: Style, kind: RootKind): Style | undefined {
  const given = givenEntries(theirs).filter(([name]) => kind === "inline" || !PADDING_SIDES[name]);
  if (given.length === 0) return ours;
  const kept = Object.entries(ours ?? {}).filter(([name]) => !given.some(([own]) => replaces(own, name, kind)));
  return Object.fromEntries([...kept, ...given]);
}
