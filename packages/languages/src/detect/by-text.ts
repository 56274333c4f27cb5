import { detectByContent } from "./by-content";
import { detectByShebang } from "./by-name";

const MAX_LENGTH = 16_000;

/** The guess from a text alone, which needs no table of file names. `adjust` sees a guess that no `#!` line settled. */
export function detectByText(code: string, adjust = (guess?: string): string | undefined => guess): string | undefined {
  const lines = code
    .slice(0, MAX_LENGTH)
    .replace(/^\uFEFF/, "")
    .split(/\r\n?|\n/);
  const [firstLine = ""] = lines;
  // An interpreter that we do not know, such as Perl's, rules out the languages that we do.
  return /^#! ?\//.test(firstLine) ? detectByShebang(firstLine) : adjust(detectByContent(lines));
}
