// Tokenizes a text again after a change, and reuses the unchanged lines.
import type { Language, Languages, WholeTextLanguage } from "../language/language";
import { sameTokens, splitLines, type Token } from "../token";
import { canResume, sameState, scanLine, type ScannedLine, type ScanState, startState } from "./scan-line";

/** For each new line, the old line with the same text: counted from the top until the first change, then from the bottom. */
function pairLines(old: readonly ScannedLine[], texts: readonly string[]): (ScannedLine | undefined)[] {
  let unchanged = 0;
  while (unchanged < texts.length && old[unchanged]?.text === texts[unchanged]) unchanged++;
  return texts.map((text, index) => {
    if (index < unchanged) return old[index];
    const fromBottom = index + old.length - texts.length;
    return fromBottom >= unchanged && old[fromBottom]?.text === text ? old[fromBottom] : undefined;
  });
}

/** Replaces the entries from `from` on. `read` is asked for each line that cannot be reused. */
export function replaceLines(
  entries: ScannedLine[],
  from: number,
  texts: string[],
  language: Language,
  read: (text: string, before: ScanState, index: number) => ScannedLine,
): void {
  const twins = pairLines(entries.splice(from), texts);
  let before = entries.at(-1)?.after ?? startState(language);
  texts.forEach((text, index) => {
    const twin = twins[index];
    const entry = twin && canResume(language) && sameState(twin.before, before) ? twin : read(text, before, index);
    if (twin && sameTokens(twin.tokens, entry.tokens)) entry.tokens = twin.tokens;
    entries.push(entry);
    before = entry.after;
  });
}

/** Updates the entries to the lines of `code`. */
export function rescan(entries: ScannedLine[], code: string, language: Language, languages?: Languages): void {
  const whole = canResume(language) ? undefined : (language as WholeTextLanguage).tokenize(code);
  replaceLines(entries, 0, splitLines(code), language, (text, before, index) =>
    whole ? { text, tokens: whole[index] as Token[], before, after: before } : scanLine(text, before, languages),
  );
}
