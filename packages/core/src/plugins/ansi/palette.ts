import { type Color, parseColor } from "../../theme/color";

/** A terminal's sixteen colours in the order of their numbers, as they look on a dark background. */
const PALETTE: Record<string, string> = {
  black: "16181d",
  red: "e8564f",
  green: "3fb860",
  yellow: "d9ab2e",
  blue: "4d96f0",
  magenta: "c46fe0",
  cyan: "2fb5c4",
  white: "c5c9d1",
  "bright-black": "737a87",
  "bright-red": "ff827a",
  "bright-green": "68de88",
  "bright-yellow": "f7d154",
  "bright-blue": "82b9ff",
  "bright-magenta": "e39bfa",
  "bright-cyan": "62dce8",
  "bright-white": "ffffff",
};

export const colorNames = (): string[] => Object.keys(PALETTE);

/** Takes the name of one of the sixteen, or six hexadecimal digits. */
export const colorOf = (ink: string): Color => parseColor(`#${PALETTE[ink] ?? ink}`) as Color;

/** The name of the one of the sixteen that is most like a colour. */
export function nearestName(digits: string): string {
  const color = colorOf(digits);
  const distance = (name: string): number =>
    Math.hypot(...colorOf(name).map((value, at) => value - (color[at] as number)));
  const distances = colorNames().map(distance);
  return colorNames()[distances.indexOf(Math.min(...distances))] as string;
}
