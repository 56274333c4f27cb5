/* eslint-disable no-control-regex -- Control characters are what is read here. */
import { applyRendition, type Pen, PLAIN_PEN } from "./pen";
import { createRow, type Stretch } from "./row";

// The end of a line ends every sequence, so one that is cut off or still arriving shows nothing and swallows no more.
// The one-byte openers are more often left over from misdecoded UTF-8, so they count only before a whole, usual sequence.
const CONTROL_SEQUENCE = /(?:\x1b\[|(?<![\x80-\xf4])\x9b(?=\d[\d:;]*[GKm]))([0-?]*)([ -/]*[@-~]?)/;
const CONTROL_STRING = /\x1b[\]PX^_][^\x07\n\r\x1b\x9c]*[\x07\x9c]?|\x9d\d+;[^\x07\n\r\x1b\x9c\x9d]*[\x07\x9c]/;
const SHORT_ESCAPE = /\x1b[ -/]*[0-~]?/;
const CONTROL_CHARACTER = /[\0-\x08\v-\x1f\x7f-\x9f]/;

const anyOf = (...parts: RegExp[]): RegExp => new RegExp(parts.map((part) => part.source).join("|"), "g");

const ESCAPE = /* @__PURE__ */ anyOf(CONTROL_SEQUENCE, CONTROL_STRING, SHORT_ESCAPE);
const CONTROL = /* @__PURE__ */ anyOf(ESCAPE, CONTROL_CHARACTER);

/** Controls that do what a control sequence with this last character does. */
const COMMANDS: Record<string, string> = {
  "\r": "G",
  "\b": "D",
  "\x1b7": "s",
  "\x1b8": "u",
  "\x1bc": "H",
  "\x1bM": "A",
};

/** Only a line in which the cursor moves or erases needs a cell for each character. */
const EDITS_ROW = /\r(?!$)|[\b]|\x1b8|(?:\x1b\[|\x9b)[\d;]*[@CDGJKPX`abu]/;

export const withoutEscapes = (text: string): string => text.replace(ESCAPE, "");

/** The text that a line leaves on a terminal, and the pen that the next line starts with. */
export function readEscapes(line: string, before: Pen): { stretches: Stretch[]; after: Pen } {
  const row = EDITS_ROW.test(line) ? createRow() : undefined;
  const stretches: Stretch[] = [];
  let pen = before;
  let from = 0;
  function writeUpTo(end: number): void {
    if (end === from) return;
    const written = line.slice(from, end);
    const text = pen.effects.includes("concealed") ? written.replace(/[^\t]/gu, " ") : written;
    if (row) row.write(text, pen);
    else stretches.push({ text, pen });
  }

  for (const { 0: control, 1: parameters = "", 2: command = COMMANDS[control], index } of line.matchAll(CONTROL)) {
    writeUpTo(index);
    from = index + control.length;
    // A full reset, and a soft one.
    if (control === "\x1bc" || command === "!p") pen = PLAIN_PEN;
    if (!command || !/^[\d:;]*$/.test(parameters)) continue;
    if (command === "m") pen = applyRendition(pen, parameters);
    else row?.control(command, parseInt(parameters, 10) || 0);
  }
  writeUpTo(line.length);
  return { stretches: row?.finish() ?? stretches, after: pen };
}
