import { cached } from "../../cached";
import { MAX_LOOKS } from "../../limits";
import type { Plugin } from "../../pipeline/plugin";
import type { Theme } from "../../theme/theme";
import { createSplitter, defineReader } from "../define-reader";
import { withMarkStyles } from "../mark-styles";
import { createLineFold, type NotedLine, type NotedSpan, type OpenReader } from "../noted-lines";
import { createTypeAdder } from "../spans";
import { withAnsiStyles, withExactColors } from "./ansi-styles";
import { readEscapes } from "./escapes";
import { colorNames, nearestName } from "./palette";
import { type Ink, type Pen, PLAIN_PEN } from "./pen";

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

const openEscapes: OpenReader = () => {
  const changes = new Map<string, NotedSpan["change"]>();
  const start: { pen: Pen; line?: NotedLine } = { pen: PLAIN_PEN };
  const read = createLineFold(start, (before, line: NotedLine) => {
    if (changes.size > MAX_LOOKS) changes.clear();
    const { stretches, after } = readEscapes(line.text, before.pen);
    const spans: NotedSpan[] = [];
    let shown = "";
    for (const { text, pen } of stretches) {
      shown += text;
      if (pen.color === undefined && pen.background === undefined && pen.effects.length === 0) continue;
      const key = `${pen.color} ${pen.background} ${pen.effects.join()}`;
      const change = cached(changes, key, () => createTypeAdder(typesOf(pen).join(" ")));
      spans.push({ start: shown.length - text.length, end: shown.length, change });
    }
    return { pen: after, line: { ...line, text: shown, layers: [...line.layers, spans] } };
  });
  return (reading) => ({ ...reading, lines: read(reading.lines) });
};

/** To a terminal, a carriage return is a move within the line. */
const splitAtLineFeeds = (): ReturnType<typeof createSplitter> => createSplitter((code) => code.split("\n"));

const withStyles = (theme: Theme): Theme => withMarkStyles(withAnsiStyles(theme));

/**
 * Shows each line of output as a terminal would leave it, with its colours and styles. List it first.
 * Blocks in the language `ansi` have it without asking.
 */
export const ansiColors = (): Plugin => ({
  ...defineReader([openEscapes], splitAtLineFeeds),
  theme: withStyles,
  restyle: withExactColors,
});
