import type { Fail } from "./check-keys";

/** The source without its escapes (but for `\n`) and character classes, so that what is left is syntax. */
const syntaxOf = (regex: RegExp): string =>
  regex.source.replace(/\\.|\[(?:\\.|[^\\\]])*\]?/g, (piece) => (piece === "\\n" ? "\n" : "_"));

export const countGroups = (regex: RegExp): number =>
  (RegExp(`|${regex.source}`, regex.flags).exec("") as string[]).length - 1;

/** Refuses what the engine cannot run, or would silently never match. */
export function checkRegex(regex: RegExp, fail: Fail): void {
  const escapes = regex.source.replace(/\\\\/g, "_");
  const syntax = syntaxOf(regex);
  if (regex.flags.includes("v")) fail(`${regex} has the v flag, which is not supported. Use u`);
  if (!regex.unicode && /\\[pPu]\{/.test(escapes)) fail(`${regex} needs the u flag`);
  if (escapes.includes("\\c")) fail(`${regex} has a \\c escape, which is not supported. Use \\x`);
  if (/\(\?(?![:=!]|<[=!]|<\w+>)/.test(syntax)) {
    fail(`${regex} has inline flags or a group name beyond \\w, which are not supported`);
  }
  // Where the line break is one alternative of several, or optional, it does no harm.
  if (/\n(?![*?])/.test(syntax) && !/\||\(\?<?!|\)[*?]/.test(syntax)) {
    fail(`${regex} needs a line break, but rules see one line without it. Use $, or "until" to span lines`);
  }
}
