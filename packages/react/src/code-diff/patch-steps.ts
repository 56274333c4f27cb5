// What each line of a patch is. A hunk's counts decide where they fit the text, and the lines decide where they do not.
import { FILE_DETAIL, GIT_HEADER, HUNK_HEADER, opensFile } from "@tintline/core/internal";

/** The lines that a hunk's header has promised, and that have yet to come. */
interface Owed {
  before: number;
  after: number;
  /** The number of the old line after the hunk. */
  end: number;
  /** Whether the lines ahead match, once they have been counted. */
  fits?: boolean;
}

/** Where the reading of a patch stands. */
export interface Place {
  within: "start" | "prose" | "commit" | "header" | "binary" | "hunk";
  /** Absent in a hunk that has no counts, or has outrun them. */
  owed?: Owed;
  /** Whether an unchanged line has come without its blank. */
  hasBareLines?: boolean;
}

export interface Step {
  /** A `file` is the first of a file's headers. A `note` is "\ No newline at end of file". A `gap` is not shown. */
  role: "file" | "header" | "hunk" | "code" | "note" | "prose" | "gap";
  /** How many lines have this role. */
  length: number;
  next: Place;
}

/** The line so many lines ahead, or `undefined` past the end. */
export type Peek = (ahead: number) => string | undefined;

export const RANGES = /^@@ ?-(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))?/;

const BINARY_START = /^(?:literal|delta) \d+$/;

const COMMIT_START = /^(?:commit [\da-f]{7,64}(?: \(|$)|From [\da-f]{40,64} )/;
const ONELINE_COMMIT = /^[\da-f]{7,64} /;
/** What git, diff and Subversion write between files. */
const TOOL_REMARK =
  /^(?:Only in .+: |(?:Binary f|F)iles (?=.* and ).+ (?:differ|are identical)$|File (?=.* is a ).+ while |Common subdirectories: |Submodule \S+ (?:[\da-f]+\.\.|contains )|base-commit: |Property changes on: )/;
/** The head of a mail, or a row of `--stat`. */
const PREAMBLE = /^(?:(?:From|Subject): | \S[^|]* \| +(?:\d+(?: [-+]*)?$|Bin\b))/;

/** A changed line that cannot be an item of a list or a rule. */
const CLEAR_CHANGE = /^(?:\+|-(?! \S|-*\s*$))/;
const SENTENCE = /^[A-Z][a-z]* \w+ \w/;
const CODE_LINE = /^[-+\s]|[;{}]$| = |^[^(]*\w\(.*\):?$|^\W+$/;

/** How far it is worth looking for a changed line. */
const MOST_LINES_AHEAD = 200;

/** After a file's details, as after a finished hunk, no line is expected. */
const NOTHING_OWED: Owed = { before: 0, after: 0, end: 0 };

const isPaid = (owed: Owed | undefined): boolean => owed?.before === 0 && owed.after === 0;

/** Whether the counts say that the file's lines may end here. */
export const isFinished = ({ owed }: Place): boolean => isPaid(owed);

const skip =
  (peek: Peek, count: number): Peek =>
  (ahead) =>
    peek(count + ahead);

/** What is still owed after a line, unless the counts have no room for it. */
function pay(owed: Owed | undefined, line: string): Owed | undefined {
  if (!owed) return;
  const before = owed.before - Number(!line.startsWith("+"));
  const after = owed.after - Number(!line.startsWith("-"));
  return before < 0 || after < 0 ? undefined : { ...owed, before, after };
}

/** Whether the lines ahead are just what is owed, with no more changes after them. */
function countsFit(peek: Peek, given: Owed | undefined): boolean {
  if (given?.fits !== undefined && !isPaid(given)) return given.fits;
  let owed = given;
  let ahead = 0;
  while (owed && !isPaid(owed)) {
    const line = peek(ahead++);
    if (line === undefined || HUNK_HEADER.test(line) || GIT_HEADER.test(line)) return false;
    if (!line.startsWith("\\ ")) owed = pay(owed, line);
  }
  return !!owed && ahead > 0 && !/^(?:[+ ]|-(?!-))/.test(peek(ahead) ?? "");
}

/** The last part of the path in a `---` or `+++` line. */
const baseName = (line: string): string | undefined => line.slice(4).split("\t", 1)[0]?.split("/").at(-1);

/** Whether a `---` and a `+++` in a hunk name the next file. A deleted `-- a` and an inserted `++ b` look the same. */
function namesNextFile(peek: Peek, { owed }: Place): boolean {
  const [oldLine = "", newLine = ""] = [peek(0), peek(1)];
  const following = peek(2) || peek(3) || "";
  const areAlike = baseName(oldLine) === baseName(newLine);
  if (!HUNK_HEADER.test(following)) {
    const hasPrefix = /^--- (?:a|\/dev)\//.test(oldLine);
    return (areAlike || hasPrefix || isPaid(owed)) && !countsFit(peek, owed);
  }
  // The hunks of one file are in order.
  const goesBack = Number(RANGES.exec(following)?.[1]) + 1 < (owed?.end ?? 0);
  return areAlike || goesBack || !countsFit(peek, owed);
}

/** How many of the lines ahead give a file's names. */
function countNames(peek: Peek, place: Place): number {
  const line = peek(0) ?? "";
  if (!/^(?:---|\+\+\+) \S/.test(line)) return 0;
  const isInHunk = place.within === "hunk";
  if (line.startsWith("-") && peek(1)?.startsWith("+++ ")) return !isInHunk || namesNextFile(peek, place) ? 2 : 0;
  const mayStandAlone = isInHunk ? isFinished(place) && /^... [ab]\//.test(line) : /^... [\w./-]+(?:\t|$)/.test(line);
  return mayStandAlone && HUNK_HEADER.test(peek(1) ?? "") ? 1 : 0;
}

function readHeader(peek: Peek, place: Place): Step | undefined {
  const line = peek(0) ?? "";
  const { within, hasBareLines } = place;
  const step = (role: Step["role"], into: Place["within"], owed?: Owed, length = 1): Step => ({
    role,
    length,
    next: { within: into, owed, hasBareLines },
  });

  // A binary patch has two blocks of data, and an empty line ends each.
  if (within === "binary" && !line.includes(" ")) return step("gap", line ? within : "header", NOTHING_OWED);
  if (within === "header" && BINARY_START.test(line)) return step("gap", "binary", NOTHING_OWED);
  if (within === "header" && FILE_DETAIL.test(line)) return step("header", within, NOTHING_OWED);
  if (opensFile(line, () => peek(1))) return step("file", "header", NOTHING_OWED);
  const names = countNames(peek, place);
  if (names > 0) return step(within === "header" ? "header" : "file", "hunk", undefined, names);
  // A commit's message may quote a hunk.
  if (!HUNK_HEADER.test(line) || within === "commit") return;
  const [, start, before = 1, , after = 1] = RANGES.exec(line) ?? [];
  const owed = { before: Number(before), after: Number(after), end: Number(start) + Number(before) };
  return step("hunk", "hunk", start ? owed : undefined);
}

/** What comes first after some lines that may be words. */
function firstAhead(peek: Peek): "change" | "header" | undefined {
  for (let ahead = 0; ahead < MOST_LINES_AHEAD; ahead++) {
    const line = peek(ahead);
    if (line === undefined) return;
    if (COMMIT_START.test(line) || readHeader(skip(peek, ahead), { within: "prose" })) return "header";
    if (CLEAR_CHANGE.test(line)) return "change";
  }
  return undefined;
}

/** Whether words begin here: before a patch, between its files or after it. */
function beginsProse(peek: Peek, place: Place): boolean {
  const line = peek(0) ?? "";
  if (TOOL_REMARK.test(line)) return true;
  if (place.within === "start")
    return PREAMBLE.test(line) || ONELINE_COMMIT.test(line) || firstAhead(peek) === "header";
  // `git format-patch` signs with its version.
  if (/^-- ?$/.test(line)) return (isFinished(place) ? /^[^-+\s@\\]/ : /^\d+\.\d+\.\d/).test(peek(1) ?? "");
  if (ONELINE_COMMIT.test(line)) return isFinished(place) || GIT_HEADER.test(peek(1) ?? "");
  if (!isFinished(place)) return false;
  const looksLikeWords =
    /^(?:```|---$)/.test(line) || (place.hasBareLines ? SENTENCE.test(line) : !CODE_LINE.test(line));
  return looksLikeWords && firstAhead(peek) !== "change";
}

/** An empty line is an unchanged one that has lost its blank, or a gap before a header or words. */
function readEmptyLines(peek: Peek, place: Place): Step {
  let count = 1;
  while (peek(count) === "") count++;
  const { owed } = place;
  const counted = owed ? Math.min(count, owed.before, owed.after) : 0;
  const left = owed && { ...owed, before: owed.before - counted, after: owed.after - counted };
  const next = { ...place, owed: left };
  const following = peek(count) === undefined ? undefined : readStep(skip(peek, count), next).role;
  if (counted > 0 && (isPaid(left) || following === "hunk")) return { role: "code", length: counted, next };
  if (following !== "code" && following !== "note") return { role: "gap", length: count, next: place };
  return { role: "code", length: count, next: { ...next, within: "hunk", owed: counted === count ? left : undefined } };
}

const looksLikeNoCode = (line: string, peek: Peek): boolean =>
  COMMIT_START.test(line) || TOOL_REMARK.test(line) || (line.startsWith("--- ") && !!peek(1)?.startsWith("+++ "));

/** Reads the next line, or the next few that belong together. */
export function readStep(peek: Peek, place: Place): Step {
  const line = peek(0) ?? "";
  const { within, hasBareLines, owed } = place;
  const header = readHeader(peek, place);
  if (header) return header;
  const prose = (into: Place["within"]): Step => ({ role: "prose", length: 1, next: { within: into, hasBareLines } });
  // Code that lost its blank can look like a tool's words. Counts that fit, with a change still to come, show it.
  const isCode = (): boolean =>
    !!owed && !isPaid(owed) && firstAhead(skip(peek, 1)) === "change" && countsFit(peek, owed);
  if (COMMIT_START.test(line) && !isCode()) return prose("commit");
  if (within === "prose" || within === "commit") return prose(within);
  if (line === "") return readEmptyLines(peek, place);
  // Git translates the words of this note.
  if (line.startsWith("\\ ") && within === "hunk") return { role: "note", length: 1, next: place };
  if (beginsProse(peek, place) && !isCode()) return prose("prose");

  // Remembered, so that a hunk full of lines like these is not counted again for each.
  const counted = owed && looksLikeNoCode(line, peek) ? { ...owed, fits: countsFit(peek, owed) } : owed;
  const next: Place = {
    within: "hunk",
    owed: pay(counted, line),
    hasBareLines: hasBareLines || !/^[-+ ]/.test(line),
  };
  return { role: "code", length: 1, next };
}
