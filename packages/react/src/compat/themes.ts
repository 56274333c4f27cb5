import { cached, isObject } from "@tintline/core/internal";
import { themes, type ThemeName } from "@tintline/themes";
import type { PrismTheme } from "./types";

type Rule = PrismTheme["styles"][number];

const shadow = (types: string, textShadow: string): Rule => ({ types: types.split(" "), style: { textShadow } });

const withShadows = ({ plain, styles }: PrismTheme, textShadow: string, ...rules: Rule[]): PrismTheme => ({
  plain: { ...plain, textShadow },
  styles: [...styles, ...rules],
});

/** The bundled themes, with the shadows that they have in prism-react-renderer. */
export function createCompatThemes(): Record<ThemeName, PrismTheme> {
  const pinkGlow = "0 0 2px #100c0f, 0 0 5px #dc078e33, 0 0 10px #fff3";
  return {
    ...themes,
    oneDark: withShadows(themes.oneDark, "0 1px rgba(0, 0, 0, 0.3)"),
    synthwave84: withShadows(
      themes.synthwave84,
      pinkGlow,
      shadow("constant symbol", pinkGlow),
      shadow("property selector", "0 0 2px #100c0f, 0 0 10px #257c5575, 0 0 35px #21272475"),
      shadow(
        "boolean selector-id function",
        "0 0 2px #001716, 0 0 3px #03edf975, 0 0 5px #03edf975, 0 0 8px #03edf975",
      ),
      shadow(
        "class-name maybe-class-name builtin",
        "0 0 2px #000, 0 0 10px #fc1f2c75, 0 0 5px #fc1f2c75, 0 0 25px #fc1f2c75",
      ),
      shadow("important atrule keyword selector-class", "0 0 2px #393a33, 0 0 8px #f39f0575, 0 0 2px #f39f0575"),
    ),
  };
}

const isText = (value: unknown): value is string => typeof value === "string";

/** The original never styles plain text, and takes a single language for a list. */
function readRule({ types, style, languages }: Rule): Rule {
  return {
    types: Array.isArray(types) ? types.filter((type) => isText(type) && type !== "plain") : types,
    style,
    languages: languages ? [languages].flat().filter(isText) : undefined,
  };
}

const readThemes = /* @__PURE__ */ new WeakMap<PrismTheme, PrismTheme>();

/** A theme without the parts that the original passes over and Tintline would refuse, such as a rule with no `style`. */
export function asOriginalReads(theme: PrismTheme): PrismTheme {
  if (!Array.isArray(theme.styles)) return theme;
  return cached(readThemes, theme, () => ({
    plain: theme.plain ?? {},
    styles: theme.styles.filter((rule) => isObject(rule?.style)).map(readRule),
  }));
}
