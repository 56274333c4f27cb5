import { blend, type Color, contrast, parseColor } from "../color";
import type { ThemeRule } from "../theme";

/** The least contrast between a marked line and the background. An editor's own tints are often a fifth as strong. */
const TINT_CONTRAST = 1.25;
/** What WCAG asks of text. */
const TEXT_CONTRAST = 4.5;
/** A colour whose channels differ by less than this reads as grey. */
const LEAST_CHROMA = 64;
/** A more opaque tint would hide a selection, and be mistaken for one. */
const MOST_OPACITY = 0.5;

interface Tint {
  type: string;
  /** VS Code's names for the colour, in order of preference. */
  names: string[];
  /** The colour of the mark's edge. It serves where the theme's colour is too pale, or of another hue. */
  fallback: Color;
}

const TINTS: readonly Tint[] = [
  {
    type: "line-highlighted",
    names: ["editor.rangeHighlightBackground", "editor.lineHighlightBackground"],
    fallback: [80, 140, 240, 1],
  },
  {
    type: "line-inserted",
    names: ["diffEditor.insertedLineBackground", "diffEditor.insertedTextBackground"],
    fallback: [40, 180, 80, 1],
  },
  {
    type: "line-deleted",
    names: ["diffEditor.removedLineBackground", "diffEditor.removedTextBackground"],
    fallback: [240, 80, 80, 1],
  },
];

const BLACK: Color = [0, 0, 0, 1];
const WHITE: Color = [255, 255, 255, 1];

function toHex([red, green, blue, alpha]: Color): string {
  const bytes = [red, green, blue, ...(alpha < 1 ? [Math.round(alpha * 255)] : [])];
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("")}`;
}

/** Whether a colour is mainly red, green or blue (0, 1 or 2). A grey is none of them. */
function mainChannel([red, green, blue]: Color): number | undefined {
  const strongest = Math.max(red, green, blue);
  return strongest - Math.min(red, green, blue) >= LEAST_CHROMA ? [red, green, blue].indexOf(strongest) : undefined;
}

/** The colour at the least opacity that shows on the background, unless it is too near the background for that. */
function visibleTint([red, green, blue]: Color, background: Color): Color | undefined {
  for (let byte = 1; byte <= MOST_OPACITY * 255; byte++) {
    const tint: Color = [red, green, blue, byte / 255];
    if (contrast(blend(tint, background), background) >= TINT_CONTRAST) return tint;
  }
}

/** The colour, darkened or lightened until it can be read on each of the backgrounds. */
function readable(color: Color, background: Color, tinted: Color[]): Color {
  const extreme = contrast(BLACK, background) > contrast(WHITE, background) ? BLACK : WHITE;
  for (let percent = 0; percent < 100; percent++) {
    const moved = blend(extreme, blend(color, background), percent / 100);
    if ([background, ...tinted].every((each) => contrast(moved, each) >= TEXT_CONTRAST)) return moved;
  }
  return extreme;
}

/**
 * Rules for marked lines and line numbers. An editor keeps these faint, as they follow the caret; in a block they carry
 * meaning. So they keep the theme's hues, and take the strength that a reader needs.
 */
export function lineRules(editorColor: (name: string) => string | undefined, backgroundColor: string): ThemeRule[] {
  const colorNamed = (name: string): Color[] => [parseColor(editorColor(name) ?? "")].filter((color) => !!color);
  const background = parseColor(backgroundColor) as Color;
  const tints = TINTS.map(({ type, names, fallback }) => {
    // A theme switches a colour off by making it transparent.
    const own = names
      .flatMap(colorNamed)
      .filter((color) => color[3] > 0 && mainChannel(color) === mainChannel(fallback));
    const visible = [...own, fallback].map((color) => visibleTint(color, background)).find(Boolean);
    return { type, tint: visible ?? fallback };
  });
  const tinted = tints.map(({ tint }) => blend(tint, background));
  const [number = background] = colorNamed("editorLineNumber.foreground");
  return [
    { types: ["line-number"], style: { color: toHex(readable(number, background, tinted)) } },
    ...tints.map(({ type, tint }) => ({ types: [type], style: { backgroundColor: toHex(tint) } })),
  ];
}
