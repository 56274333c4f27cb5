import { cached } from "../../cached";
import type { Look, Styler } from "../../pipeline/look";
import { isPair, normalizeTheme } from "../../theme/normalize-theme";
import { switchStyles } from "../../theme/resolve-theme";
import type { FlatTheme, ResolvedStyle, RuleTheme, Theme } from "../../theme/theme";
import { blend, type Color, contrast, parseColor } from "../../theme/color";
import { colorNames, colorOf } from "./palette";

const BLACK: Color = [0, 0, 0, 1];
const WHITE: Color = [255, 255, 255, 1];

/** What WCAG asks of text. */
const LEAST_CONTRAST = 4.5;
const DIMMED = 0.65;

const toHex = (color: Color): string =>
  `#${color
    .slice(0, 3)
    .map((byte) => byte.toString(16).padStart(2, "0"))
    .join("")}`;

const clearestOn = (background: Color): Color =>
  contrast(BLACK, background) > contrast(WHITE, background) ? BLACK : WHITE;

function opaqueColor(value: ResolvedStyle[string]): Color | undefined {
  const color = parseColor(String(value));
  return color?.[3] === 1 ? color : undefined;
}

/** The colour itself where it can be read, and otherwise lightened or darkened until it can. */
function readable(color: Color, background: Color | undefined): string {
  // All that is known then is that the block's own text can be read.
  if (!background) return `color-mix(in srgb,${toHex(color)} 60%,currentcolor)`;
  const clearest = clearestOn(background);
  for (let percent = 0; percent < 100; percent += 2) {
    const mixed = blend(clearest, color, percent / 100);
    if (contrast(mixed, background) >= LEAST_CONTRAST) return toHex(mixed);
  }
  return toHex(clearest);
}

function addDefaults(theme: RuleTheme | FlatTheme): RuleTheme {
  const { plain, styles } = normalizeTheme(theme);
  const { color, backgroundColor } = plain as ResolvedStyle;
  const defaults: Record<string, ResolvedStyle> = {
    "ansi-bold": { fontWeight: "bold" },
    "ansi-dim": { opacity: 0.8 },
    "ansi-italic": { fontStyle: "italic" },
    "ansi-underline": { textDecoration: "underline" },
    "ansi-strike": { textDecoration: "line-through" },
    "ansi-underline.ansi-strike": { textDecoration: "underline line-through" },
    "ansi-inverse": { color: backgroundColor ?? "Canvas", backgroundColor: color ?? "CanvasText" },
  };
  for (const name of colorNames()) {
    const ink = colorOf(name);
    defaults[`ansi-${name}`] = { color: readable(ink, opaqueColor(backgroundColor)) };
    defaults[`ansi-bg-${name}`] = { color: toHex(clearestOn(ink)), backgroundColor: toHex(ink) };
  }
  return { plain, styles: [...Object.entries(defaults).map(([key, style]) => ({ types: [key], style })), ...styles] };
}

/** Puts styles for a terminal's sixteen colours and its effects under a theme's own rules. */
export const withAnsiStyles = (theme: Theme): Theme =>
  isPair(theme) ? { light: addDefaults(theme.light), dark: addDefaults(theme.dark) } : addDefaults(theme);

/** The colour that the first type with this prefix names. */
function inkOf(types: readonly string[], prefix: string, isInk: (name: string) => boolean): Color | undefined {
  const type = types.find((each) => each.startsWith(prefix) && isInk(each.slice(prefix.length)));
  return type ? colorOf(type.slice(prefix.length)) : undefined;
}

const isDigits = (name: string): boolean => /^[\da-f]{6}$/.test(name);

/** What no rule can hold: any of 16 million colours, and a text colour that suits the background it meets. */
function exactStyle(types: readonly string[], styler: Styler): ResolvedStyle {
  const style = { ...styler.token({ types: [...types] }).style };
  const exactBackground = inkOf(types, "ansi-bg-", isDigits);
  if (exactBackground) {
    style.backgroundColor = toHex(exactBackground);
    style.color = toHex(clearestOn(exactBackground));
  }
  const hasBackground = types.some((type) => type === "ansi-inverse" || type.startsWith("ansi-bg-"));
  const background = opaqueColor(hasBackground ? style.backgroundColor : styler.plain?.backgroundColor);
  // The rule for a background sets a text colour too, and the one that was asked for takes its place here.
  const named = hasBackground ? inkOf(types, "ansi-", (name) => colorNames().includes(name)) : undefined;
  const asked = inkOf(types, "ansi-fg-", isDigits) ?? named;
  if (asked) style.color = readable(asked, background);

  const shown = opaqueColor(style.color ?? styler.plain?.color);
  if (!types.includes("ansi-dim") || !shown || !background) return style;
  return { ...style, color: readable(blend(shown, background, DIMMED), background), opacity: undefined };
}

const exactStylers = /* @__PURE__ */ new WeakMap<Styler, Styler>();

/** @param sides The styler of each side of a pair, or of the one theme. */
export const withExactColors = (styler: Styler, sides: readonly Styler[]): Styler =>
  cached(exactStylers, styler, () => {
    const looks = new WeakMap<Look, Look>();
    return {
      ...styler,
      token(token) {
        const look = styler.token(token);
        if (!look.style || !token.types.some((type) => type.startsWith("ansi-"))) return look;
        return cached(looks, look, () => ({
          ...look,
          style: sides.map((side) => exactStyle(token.types, side)).reduce(switchStyles),
        }));
      },
    };
  });
