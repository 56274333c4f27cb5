import { blend, type Color, parseColor } from "../../theme/color";
import type { ResolvedStyle } from "../../theme/theme";
import { namedColor } from "./named-colors";

/** In bits, as Node's `getColorDepth` gives it: no colour, 16, 256 or true colour. */
export type ColorDepth = 1 | 4 | 8 | 24;

const CUBE_LEVELS = [0, 95, 135, 175, 215, 255];
const LEAST_CHROMA = 28;

/** A terminal has no variables, so `var()` stands for its fallback. */
export function readColor(value: ResolvedStyle[string]): Color | undefined {
  const text = String(value).trim();
  const written = /^var\([^,]*,(.*)\)$/.exec(text)?.[1]?.trim() ?? text;
  return parseColor(namedColor(written) ?? written);
}

const lightnessOf = ([red, green, blue]: Color): number =>
  (Math.max(red, green, blue) + Math.min(red, green, blue)) / 510;

/** The basic colour of the same hue, as bits for red, green and blue; 0 for a grey. By distance, pastels would all be white. */
function hueOf([red, green, blue]: Color): number {
  const least = Math.min(red, green, blue);
  const chroma = Math.max(red, green, blue) - least;
  const isOn = (channel: number): number => (channel - least > 0.6 * chroma ? 1 : 0);
  return chroma < LEAST_CHROMA ? 0 : isOn(red) + 2 * isOn(green) + 4 * isOn(blue);
}

const cubeIndex = ([red = 0, green = 0, blue = 0]: number[]): number => 16 + 36 * red + 6 * green + blue;

function nearestOf256(color: Color): number {
  const channels = color.slice(0, 3);
  const steps = channels.map((value) => (value < 48 ? 0 : Math.max(1, Math.round((value - 55) / 40))));
  const greyStep = Math.max(0, Math.min(23, Math.round(((color[0] + color[1] + color[2]) / 3 - 8) / 10)));
  const toCube = Math.hypot(...channels.map((value, index) => value - (CUBE_LEVELS[steps[index] as number] as number)));
  const toGrey = Math.hypot(...channels.map((value) => value - (8 + 10 * greyStep)));
  return toGrey < toCube ? 232 + greyStep : cubeIndex(steps);
}

function foregroundCode(color: Color, depth: ColorDepth): string {
  if (depth === 24) return `38;2;${color.slice(0, 3).join(";")}`;
  if (depth === 8) return `38;5;${nearestOf256(color)}`;
  const lightness = lightnessOf(color);
  const hue = hueOf(color);
  if (hue) return `${(lightness > 0.55 ? 90 : 30) + hue}`;
  // Black and white are left to the terminal, which knows which of them shows.
  return lightness > 0.3 && lightness < 0.7 ? "90" : "";
}

function backgroundCode(color: Color, behind: Color, depth: ColorDepth): string {
  const blended = blend(color, behind);
  if (depth === 24) return `48;2;${blended.slice(0, 3).join(";")}`;
  const hue = hueOf(color);
  // Sixteen colours have no tints, and only black is sure to be readable on the bright ones.
  if (depth === 4) return `${hue ? 100 + hue : 47};30`;
  if (!hue || color[3] === 1) return `48;5;${nearestOf256(blended)}`;
  // The nearest colour to any faint tint is a grey, so the faintest step of its hue is taken.
  const base = lightnessOf(behind) > 0.5 ? 4 : 0;
  return `48;5;${cubeIndex([1, 2, 4].map((bit) => (hue & bit ? base + 1 : base)))}`;
}

/** The parameters of the escape sequence that comes closest to a style, on a block of the colour `behind`. */
export function ansiCodes(style: ResolvedStyle, behind: Color, depth: ColorDepth): string {
  if (depth === 1) return "";
  const color = readColor(style.color);
  const background = readColor(style.backgroundColor ?? style.background);
  const decoration = `${style.textDecoration} ${style.textDecorationLine}`;
  // Visible blanks are drawn with an image. An underline shows them too, and leaves the text as it is.
  const isDrawn = Boolean(style.backgroundImage);
  return [
    (/^bold/.test(`${style.fontWeight}`) || Number(style.fontWeight) >= 600) && "1",
    (Number(style.opacity) < 0.8 || isDrawn) && "2",
    /^(?:italic|oblique)/.test(`${style.fontStyle}`) && "3",
    (decoration.includes("underline") || isDrawn) && "4",
    decoration.includes("line-through") && "9",
    color?.[3] && foregroundCode(blend(color, behind), depth),
    background?.[3] && backgroundCode(background, behind, depth),
  ]
    .filter(Boolean)
    .join(";");
}
