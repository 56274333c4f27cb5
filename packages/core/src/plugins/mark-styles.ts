import { cached } from "../cached";
import { isPair, normalizeTheme } from "../theme/normalize-theme";
import type { FlatTheme, ResolvedStyle, RuleTheme, Style, Theme } from "../theme/theme";
import { mutedColor } from "../theme/color";

// Translucent mid-tones show on light and dark backgrounds alike, and are the same on both sides of a pair.
const GUIDE_FILL = "linear-gradient(#888a 0 0)";

const BLUE = "#508cf0";
const GREEN = "#28b450";
const RED = "#f05050";

const lineMark = (color: string): Style => ({ backgroundColor: `${color}2e`, boxShadow: `inset 3px 0 ${color}` });
const textMark = (color: string): Style => ({ backgroundColor: `${color}3d` });

/** The first four are in react.dev's order, whose prose calls its steps blue, yellow, purple and green. */
const STEP_COLORS = [BLUE, "#dca014", "#a064f0", GREEN, "#f064b4", "#14b4be"];

/** The type of a numbered step's text. The colours repeat. */
export const stepType = (step: number): string => `marked-step-${((step - 1) % STEP_COLORS.length) + 1 || 1}`;

const stepMark = (color: string): Style => ({ backgroundColor: `${color}29`, boxShadow: `inset 0 -2px ${color}` });

export const markStyles = (): Record<string, Style> => ({
  "line-highlighted": lineMark(BLUE),
  "line-inserted": lineMark(GREEN),
  "line-deleted": lineMark(RED),
  "line-warning": lineMark("#dca014"),
  "line-error": lineMark(RED),
  "line-selected": lineMark("#a064f0"),
  "line-dimmed": { opacity: 0.5 },
  marked: textMark("#f0b428"),
  "marked-inserted": textMark(GREEN),
  "marked-deleted": textMark(RED),
  ...Object.fromEntries(STEP_COLORS.map((color, index) => [stepType(index + 1), stepMark(color)])),
  "marked-error": { textDecoration: `underline wavy ${RED}` },
  // As in a browser's own search, hits have a colour too, so that they can be read in every theme.
  "search-match": { color: "#000", backgroundColor: "#ffe680" },
  "search-current": { color: "#000", backgroundColor: "#ffa040" },
  space: {
    backgroundImage: "radial-gradient(circle,#888a 1px,#0000 1.5px)",
    backgroundSize: "1ch 100%",
  },
  tab: {
    backgroundImage: `${GUIDE_FILL},${GUIDE_FILL}`,
    backgroundSize: "100% 1px,1px 7px",
    backgroundPosition: "2px,right",
    backgroundRepeat: "no-repeat",
  },
});

function addDefaults(theme: RuleTheme | FlatTheme): RuleTheme {
  const { plain, styles } = normalizeTheme(theme);
  const { color, backgroundColor } = plain as ResolvedStyle;
  const muted = mutedColor(String(color), String(backgroundColor));
  const defaults: Record<string, Style> = {
    ...markStyles(),
    ...(muted && { "line-number": { color: muted }, "code-language-label": { color: muted } }),
    "code-fold": { color: muted, backgroundColor: "rgba(128,128,128,.1)" },
    "code-note": { backgroundColor: "rgba(128,128,128,.17)" },
  };
  return { plain, styles: [...Object.entries(defaults).map(([key, style]) => ({ types: [key], style })), ...styles] };
}

const results = /* @__PURE__ */ new WeakMap<object, Theme>();

/**
 * Puts default styles under a theme's own rules: for marks, visible blanks, line numbers, the frame, folds and notes.
 * Several plugins share this hook, so a theme that has been through it comes back as it is.
 */
export function withMarkStyles(theme: Theme): Theme {
  // Object() lets a malformed theme through to the check that names the fault.
  const result = cached(results, Object(theme) as object, () =>
    isPair(theme) ? { light: addDefaults(theme.light), dark: addDefaults(theme.dark) } : addDefaults(theme),
  );
  results.set(result, result);
  return result;
}
