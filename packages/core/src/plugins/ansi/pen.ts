/** One of the sixteen colours by its number, or any other as six hexadecimal digits. */
export type Ink = number | string;

export type Effect = "bold" | "dim" | "italic" | "underline" | "inverse" | "concealed" | "strike";

/** How a terminal would write the next character. */
export interface Pen {
  readonly color?: Ink;
  readonly background?: Ink;
  readonly effects: readonly Effect[];
}

export const PLAIN_PEN: Pen = { effects: [] };

const SETS: Record<number, Effect> = {
  1: "bold",
  2: "dim",
  3: "italic",
  4: "underline",
  7: "inverse",
  8: "concealed",
  9: "strike",
  21: "underline",
};
const CLEARS: Record<number, Effect[]> = {
  22: ["bold", "dim"],
  23: ["italic"],
  24: ["underline"],
  27: ["inverse"],
  28: ["concealed"],
  29: ["strike"],
};

const isByte = (value: number | undefined): value is number => value !== undefined && value >= 0 && value <= 255;

const toHex = (channels: number[]): string => channels.map((byte) => byte.toString(16).padStart(2, "0")).join("");

/** After the sixteen come a cube of six levels, and then 24 greys. */
function inkOfIndex(index: number): Ink {
  if (index < 16) return index;
  if (index >= 232) return toHex(Array<number>(3).fill(8 + 10 * (index - 232)));
  const levels = [36, 6, 1].map((step) => Math.floor((index - 16) / step) % 6);
  return toHex(levels.map((level) => (level === 0 ? 0 : 55 + 40 * level)));
}

/** Reads `5, index` or `2, red, green, blue`. With colons, a colour space may stand before the red. */
function readInk([mode, ...values]: number[]): Ink | undefined {
  if (mode === 5) return isByte(values[0]) ? inkOfIndex(values[0]) : undefined;
  const channels = values.length > 3 ? values.slice(1, 4) : values;
  return mode === 2 && channels.length === 3 && channels.every(isByte) ? toHex(channels) : undefined;
}

function applyCode(pen: Pen, code: number, values: number[]): Pen {
  // `4:0` is the newer way to end an underline.
  const cleared = code === 4 && values[0] === 0 ? CLEARS[24] : CLEARS[code];
  if (cleared) return { ...pen, effects: pen.effects.filter((effect) => !cleared.includes(effect)) };
  const effect = SETS[code];
  if (effect) return pen.effects.includes(effect) ? pen : { ...pen, effects: [...pen.effects, effect] };
  if (code === 0) return PLAIN_PEN;

  const tens = Math.floor(code / 10);
  const digit = code % 10;
  const target = tens === 3 || tens === 9 ? "color" : "background";
  if (tens === 9 || tens === 10) return digit < 8 ? { ...pen, [target]: 8 + digit } : pen;
  if (tens !== 3 && tens !== 4) return pen;
  if (digit === 8) return { ...pen, [target]: readInk(values) ?? pen[target] };
  return { ...pen, [target]: digit === 9 ? undefined : digit };
}

/** Applies the parameters of a "select graphic rendition" sequence, such as `1;38;5;208`. */
export function applyRendition(before: Pen, parameters: string): Pen {
  const parts = parameters.split(";");
  let pen = before;
  for (let at = 0; at < parts.length; at++) {
    const [code = 0, ...values] = (parts[at] as string).split(":").map(Number);
    // The text's, the background's and the underline's colour take the parameters after them.
    if (values.length === 0 && [38, 48, 58].includes(code)) {
      const count = Number(parts[at + 1]) === 2 ? 4 : 2;
      values.push(...parts.slice(at + 1, at + 1 + count).map(Number));
      at += count;
    }
    pen = applyCode(pen, code, values);
  }
  return pen;
}
