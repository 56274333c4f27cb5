/** Red, green and blue from 0 to 255, and alpha from 0 to 1. */
export type Color = readonly [red: number, green: number, blue: number, alpha: number];

/** WCAG asks 4.5 of text. The rest is a margin for the tint of a marked line. */
const MUTED_CONTRAST = 5.6;

function fromHex(digits: string): Color {
  const pairs = digits.length > 4 ? digits : digits.replace(/./g, "$&$&");
  const byte = (index: number): number => parseInt(pairs.slice(2 * index, 2 * index + 2) || "ff", 16);
  return [byte(0), byte(1), byte(2), byte(3) / 255];
}

function fromHsl(hue: number, saturation: number, lightness: number, alpha: number): Color {
  const chroma = saturation * Math.min(lightness, 1 - lightness);
  const channel = (phase: number): number => {
    const turn = (((phase + hue / 30) % 12) + 12) % 12;
    return Math.round(255 * (lightness - chroma * Math.max(-1, Math.min(turn - 3, 9 - turn, 1))));
  };
  return [channel(0), channel(8), channel(4), alpha];
}

/** Reads hexadecimal, `rgb()` and `hsl()` colours, and black and white. */
export function parseColor(text: string): Color | undefined {
  const value = text.trim().toLowerCase();
  if (value === "black" || value === "white") return fromHex(value === "black" ? "000" : "fff");
  if (/^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(value)) return fromHex(value.slice(1));

  const [, space, list] = /^(rgb|hsl)a?\(([^()]*)\)$/.exec(value) ?? [];
  const parts = list?.match(/[^\s,/]+/g) ?? [];
  if (parts.length < 3 || parts.some((part) => !Number.isFinite(parseFloat(part)))) return;
  const [first, second, third, fourth = "1"] = parts as string[] as [string, string, string, string?];
  const scaled = (part: string, full: number): number =>
    Math.max(0, Math.min(full, part.endsWith("%") ? (parseFloat(part) * full) / 100 : parseFloat(part)));
  const byte = (part: string): number => Math.round(scaled(part, 255));
  return space === "rgb"
    ? [byte(first), byte(second), byte(third), scaled(fourth, 1)]
    : fromHsl(parseFloat(first), scaled(second, 100) / 100, scaled(third, 100) / 100, scaled(fourth, 1));
}

/** What `top` looks like over the opaque colour `bottom`. */
export function blend(top: Color, bottom: Color, opacity: number = 1): Color {
  const share = top[3] * opacity;
  const channel = (index: 0 | 1 | 2): number => Math.round(top[index] * share + bottom[index] * (1 - share));
  return [channel(0), channel(1), channel(2), 1];
}

function luminance([red, green, blue]: Color): number {
  const linear = (byte: number): number => (byte <= 10 ? byte / 3294.6 : ((byte / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

/** WCAG's contrast ratio, from 1 to 21. */
export function contrast(a: Color, b: Color): number {
  const ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** The text colour, faded as far as it stays easy to read. `undefined` if it cannot fade, or a colour is unknown. */
export function mutedColor(color: string, backgroundColor: string): string | undefined {
  const text = parseColor(color);
  const background = parseColor(backgroundColor);
  if (!text || background?.[3] !== 1) return;
  for (let percent = 40; percent < 100; percent += 5) {
    const muted = blend(text, background, percent / 100);
    if (contrast(muted, background) >= MUTED_CONTRAST) return `rgb(${muted.slice(0, 3).join()})`;
  }
}
