import { textOf } from "../plugins/spans";
import type { Line, Token } from "../token";
import type { BlockSettings } from "./block";

const SHELL = /^(?:bash|sh|shell|zsh|ksh|fish|console|terminal)$/;
const PATCH = /^(?:diff|patch)$/;
const PATCH_HEADER = /^(?:@@|diff |\+\+\+ |\*\*\*|\d[\d,]*[acd][\d,]+$)/;

/** A control sequence, a control string, or a short escape. One that is cut off goes too. */
// eslint-disable-next-line no-control-regex
const ESCAPE = /(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]?|\x1b[\]PX^_][^\x07\x1b\n]*\x07?|\x1b[ -/]*[0-~]?/g;

const lineText = (line: Line): string => (line[0]?.empty ? "" : textOf(line));

const isPrompt = ({ types }: Token): boolean => types.includes("shell-symbol") || types.includes("info");

/** Code with no prompt before it is kept as well: it may go on from a command, or be a script around one. */
const isTyped = ({ types, content }: Token): boolean =>
  types.includes("command") || (content.trim() !== "" && !types.includes("output") && !types.includes("comment"));

/** What was typed on a line of a session. One blank after the prompt is no part of it, but any more are. */
function typedText(line: Line): string {
  const promptEnd = line.findLastIndex(isPrompt) + 1;
  const text = textOf(line.slice(promptEnd).filter(({ types }) => !types.includes("output")));
  const endsInSign = /\S$/.test(line[promptEnd - 1]?.content ?? "");
  return endsInSign ? text.replace(/^ /, "") : text;
}

/** The commands of a session, by its grammar's types. Other code gives `undefined`. */
function sessionCommands(lines: readonly Line[]): string[] | undefined {
  if (!lines.some((line) => line.some(({ types }) => types.includes("shell-symbol")))) return;
  const commands: string[] = [];
  let blanks = 0;
  for (const line of lines) {
    const hasPrompt = line.some(isPrompt);
    if (line[0]?.empty) {
      blanks++;
      continue;
    }
    if (hasPrompt || line.some(isTyped)) {
      // Empty lines belong to a command only if it goes on after them, as a heredoc does.
      for (; !hasPrompt && blanks > 0; blanks--) commands.push("");
      commands.push(typedText(line));
    }
    blanks = 0;
  }
  while (commands.at(-1) === "") commands.pop();
  return commands;
}

/** The commands of shell code that begins with `$ `, by its text: for a grammar that knows no prompts, or none at all. */
function shellCommands(texts: readonly string[]): string[] | undefined {
  if (!texts.find((text) => text !== "" && !text.startsWith("#"))?.startsWith("$ ")) return;
  const commands: string[] = [];
  let goesOn = false;
  for (const text of texts) {
    if (!goesOn && !text.startsWith("$ ")) continue;
    if (text !== "$ ") commands.push(text.replace(/^[$>] /, ""));
    goesOn = /(?:[\\|]|&&)$/.test(text);
  }
  return commands;
}

/** The new version of lines that are only marked with signs. A patch with headers is for `git apply`, and stays whole. */
function afterChange(texts: string[]): string[] | undefined {
  if (texts.some((text) => PATCH_HEADER.test(text))) return;
  const hasSignColumn = texts.every((text) => /^(?:[-+ ]|$)/.test(text));
  const isShifted = (text: string): boolean => hasSignColumn || text.startsWith("+");
  const kept = texts.filter((text) => !text.startsWith("-"));
  // Code is indented by even numbers, so an odd blank after every sign belongs to the signs.
  const hasSeparator = kept.filter(isShifted).every((text) => /^.?$|^. (?: {2})*(?! )/.test(text));
  return kept.map((text) => (isShifted(text) ? text.slice(hasSeparator ? 2 : 1) : text));
}

function worthPasting(all: readonly Line[], { label, language }: Pick<BlockSettings, "label" | "language">): string[] {
  const lines = all.filter(({ types }) => !types?.includes("line-deleted") && !types?.includes("line-diff-header"));
  const texts = lines.map((line) => lineText(line).replace(ESCAPE, ""));
  const isCalled = (names: RegExp): boolean => names.test(label) || names.test(language?.name ?? "");
  if (isCalled(PATCH)) return afterChange(texts) ?? texts;
  return sessionCommands(lines) ?? (isCalled(SHELL) ? shellCommands(texts) : undefined) ?? texts;
}

/** What a copy button copies: of a session the commands, of a change the new version, and never a terminal's escapes. */
export function copiedText(
  lines: readonly Line[],
  settings: Pick<BlockSettings, "label" | "language">,
  copyAll = false,
): string {
  const chosen = copyAll ? "" : worthPasting(lines, settings).join("\n");
  // A button that copied nothing would seem broken.
  return (chosen || lines.map(lineText).join("\n")).replace(ESCAPE, "");
}
