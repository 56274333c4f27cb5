import { createFold } from "../fold";
import type { Plugin } from "../pipeline/plugin";
import { defineReader } from "./define-reader";
import { createWeigher, guessMargins, type Margins, marginsOfPatch, withoutMargin } from "./diff-margins";
import { createLineFold, type NotedLine, type OpenReader, withStart } from "./noted-lines";
import { FILE_DETAIL, HUNK_HEADER, NUMBERED_HUNK_HEADER, opensFile } from "./patch-headers";

/** What a line is, and what the lines up to it say of the whole. */
interface Found {
  /** With its `side`, if it is a header. */
  line?: NotedLine;
  /** Where the next line stands. */
  within: "start" | "header" | "body";
  isNumbered?: boolean;
  isFromGit?: boolean;
  /** Whether an unchanged line begins in the first column. */
  hasBareLines?: boolean;
}

/** Within a hunk, `--- a` is the removal of `-- a`, unless `+++` follows. */
function isFileHeader(text: string, next: string | undefined, within: Found["within"]): boolean {
  if (text.startsWith("--- ")) {
    return !!next?.startsWith("+++ ") || within === "header" || (within === "start" && /^--- (?:a|\/dev)\//.test(text));
  }
  return opensFile(text, () => next) || (within === "header" && FILE_DETAIL.test(text));
}

function findHeader(before: Found, line: NotedLine, next: NotedLine | undefined): Found {
  const { text } = line;
  const goesOn = isFileHeader(text, next?.text, before.within);
  const isNewName = text.startsWith("+++ ") && before.within === "header";
  const isHeader = goesOn || isNewName || HUNK_HEADER.test(text) || text.startsWith("\\ No newline");
  return {
    line: isHeader ? { ...line, side: "header" } : line,
    within: goesOn ? "header" : "body",
    isNumbered: before.isNumbered || NUMBERED_HUNK_HEADER.test(text),
    isFromGit: before.isFromGit || (goesOn && text.startsWith("index ")),
    hasBareLines: before.hasBareLines || (!isHeader && /^[^ +-]/.test(text)),
  };
}

function takeSign(line: NotedLine, margins: Margins, hasDoubledCode: boolean): NotedLine {
  const { text, side } = line;
  if (side === "header" || (hasDoubledCode && /^(?:--|\+\+)/.test(text))) return line;
  const code = withoutMargin(text, margins);
  if (text.startsWith("+")) return withStart(line, code, "inserted", "new");
  return text.startsWith("-") ? withStart(line, code, "deleted", "old") : withStart(line, code);
}

const openSigns: OpenReader = ({ language }) => {
  const start: Found = { within: "start" };
  const findHeaders = createFold(start, findHeader, true);
  const weigh = createWeigher();
  let takeSigns: (found: readonly Found[]) => NotedLine[];
  let lastStyle: string | undefined;

  return (reading) => {
    const found = findHeaders(reading.lines);
    const { isNumbered, isFromGit = false, hasBareLines = false } = found.at(-1) ?? start;
    const texts = found.map(({ line }) => (line && !line.side ? line.text : "@@"));
    const margins =
      isNumbered && !hasBareLines
        ? marginsOfPatch([texts], isFromGit)
        : guessMargins([weigh(texts)], language.name === "python");
    // Where no line is padded, a doubled sign is code: `-- comment`, `++i`.
    const hasDoubledCode = hasBareLines && !isNumbered;
    const style = JSON.stringify([margins, hasDoubledCode]);
    if (style !== lastStyle) {
      lastStyle = style;
      takeSigns = createLineFold({}, (_before: { line?: NotedLine }, { line }: Found) => ({
        line: line && takeSign(line, margins, hasDoubledCode),
      }));
    }
    return { ...reading, lines: takeSigns(found), isDiff: true };
  };
};

/** Turns the signs of a diff into line marks, and leaves the code to its own language. */
export const diffSigns: Plugin = /* @__PURE__ */ defineReader([openSigns]);
