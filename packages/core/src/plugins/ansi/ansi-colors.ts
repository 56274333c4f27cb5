import { cached } from "../../cached";
import type { Plugin } from "../../pipeline/plugin";
import type { Theme } from "../../theme/theme";
import { withMarkStyles } from "../mark-styles";
import { defineReader, type NotedSpan, type Reading } from "../noted-lines";
import { createTypeAdder } from "../spans";
import { withAnsiStyles, withExactColors } from "./ansi-styles";
import { type Ink, type Pen, PLAIN_PEN, readEscapes } from "./escapes";
import { colorNames, nearestName } from "./palette";

/** Any other colour also gets the type of the nearest of the sixteen, which is all that a stylesheet can know. */
function inkTypes(ink: Ink | undefined, namePrefix: string, exactPrefix: string): string[] {
  if (ink === undefined) return [];
  return typeof ink === "number"
    ? [namePrefix + colorNames()[ink]]
    : [namePrefix + nearestName(ink), exactPrefix + ink];
}

/** The background comes last, so that the text colour of its rule wins. */
function typesOf({ color, background, effects }: Pen): string[] {
  const [front, back] = effects.includes("inverse") ? [background, color] : [color, background];
  return [
    ...inkTypes(front, "ansi-", "ansi-fg-"),
    ...effects.map((effect) => `ansi-${effect}`),
    ...inkTypes(back, "ansi-bg-", "ansi-bg-"),
  ];
}

function readColors({ lines }: Reading): void {
  const changes = new Map<string, NotedSpan["change"]>();
  let pen = PLAIN_PEN;
  for (const line of lines) {
    const { stretches, after } = readEscapes(line.text, pen);
    const spans: NotedSpan[] = [];
    line.text = "";
    for (const { text, pen: used } of stretches) {
      const start = line.text.length;
      line.text += text;
      if (used.color === undefined && used.background === undefined && used.effects.length === 0) continue;
      const key = `${used.color} ${used.background} ${used.effects.join()}`;
      const change = cached(changes, key, () => createTypeAdder(typesOf(used).join(" ")));
      spans.push({ start, end: line.text.length, change });
    }
    line.layers.push(spans);
    pen = after;
  }
}

const withStyles = (theme: Theme): Theme => withMarkStyles(withAnsiStyles(theme));

/**
 * Shows the colours and styles of terminal output, and drops its other escapes. List it first.
 * Blocks in the language `ansi` have it without asking.
 */
export const ansiColors = (): Plugin => ({ ...defineReader(readColors), theme: withStyles, restyle: withExactColors });
