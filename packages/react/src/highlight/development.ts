import { checkPlugins, MAX_LENGTH, warnOfUnknownLanguage, warnOnce } from "@tintline/core/internal";
import type { HighlightSettings } from "./types";

function checkLanguage({ language, languages, prism }: HighlightSettings, isKnown: boolean): void {
  if (prism) warnOnce('"tintline/lite" has no `prism` prop. Make a `language` with fromPrism from "tintline/core".');
  else if (!language || !isKnown) warnOfUnknownLanguage(language, languages);
}

const warnOfLength = (): void => console.warn(`Tintline: code over ${MAX_LENGTH} characters is plain.`);

function checkLine(line: unknown): void {
  if (!Number.isInteger(line)) throw new TypeError(`Tintline: scrollToLine needs a whole number, not ${String(line)}.`);
}

function checkSelection(value: { start: number; end: number } | null): void {
  if (value && !(Number.isInteger(value.start) && value.end >= value.start)) {
    throw new RangeError(`Tintline: a selection is { start, end } in that order, not ${JSON.stringify(value)}.`);
  }
}

const CHECKS = { checkLanguage, checkLine, checkPlugins, checkSelection, warnOfLength };

/** The checks that help a developer. A production bundle leaves them out. */
export function inDevelopment(): typeof CHECKS | undefined {
  // `typeof process` would not do: bundlers replace the expression below, and define no `process`.
  try {
    return process.env.NODE_ENV === "production" ? undefined : CHECKS;
  } catch {
    // A page with no bundler.
    return undefined;
  }
}
