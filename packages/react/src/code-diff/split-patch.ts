// `parsePatch` trusts a hunk's counts, and throws where they are wrong. This finds the hunks without them.

export interface RawHunk {
  /** The `@@` line, if there is one. */
  header?: string;
  lines: string[];
  /** How many old and new lines the header promised beyond `lines`. Not a number, if it promised nothing. */
  owed: [before: number, after: number];
}

/** One file of a patch, or words around the files. */
export interface Section {
  headers: string[];
  hunks: RawHunk[];
  prose?: string[];
}

export const RANGES = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/;

/** As git, diff and Subversion begin a file. */
const FILE_START = /^(?:diff -|Index: )/;
const FILE_DETAIL =
  /^(?:(?:index|(?:old|new|new file|deleted file) mode|(?:dis)?similarity|rename|copy|Binary files|GIT binary|---|\+\+\+) |={20})/;
const BINARY_DATA = "GIT binary patch";

/** What `git log` and `git format-patch` write between their patches. */
const COMMIT_START = /^(?:commit|From) [\da-f]{40}\b/;
const SIGNATURE = "-- ";

const isPaid = (hunk: RawHunk | undefined): boolean => hunk?.owed.every((count) => count === 0) ?? false;

function openHunk(header?: string): RawHunk {
  const ranges = RANGES.exec(header ?? "");
  return { header, lines: [], owed: ranges ? [Number(ranges[2] ?? 1), Number(ranges[4] ?? 1)] : [NaN, NaN] };
}

function addLine({ lines, owed }: RawHunk, line: string): void {
  lines.push(line);
  if (line.startsWith("\\ ")) return;
  if (!line.startsWith("+")) owed[0]--;
  if (!line.startsWith("-")) owed[1]--;
}

/** Whether these lines begin with a file's names. A deleted `-- a` and an inserted `++ b` look the same. */
function namesFile([line = "", next = "", third = ""]: string[], hunk: RawHunk | undefined): boolean {
  if (!hunk) return /^(?:---|\+\+\+) /.test(line) && /^(?:\+\+\+ |@@)/.test(next);
  if (!line.startsWith("--- ") || !next.startsWith("+++ ")) return false;
  const [olds, news] = hunk.owed;
  const isOwed = olds > 0 && news > 0;
  const endsHunk = olds === 1 && news === 1;
  return !isOwed || /^--- (?:a\/|\/dev\/null)/.test(line) || (third.startsWith("@@") && !endsHunk);
}

/** While a patch streams in: whether these lines are its last, and may yet turn out to be headers. */
function isUndecided([line = "", next, third]: string[], hunk: RawHunk | undefined): boolean {
  const mayBeNames = !hunk || !hunk.owed.every((count) => count > 0) || line.startsWith("--- a/");
  if (next === undefined) {
    const begins = (start: string): boolean => start.startsWith(line) || line.startsWith(start);
    return !hunk || ["diff -", "@@", "Index: ", "\\ "].some(begins) || (mayBeNames && begins("--- "));
  }
  return third === undefined && mayBeNames && line.startsWith("--- ") && "+++ ".startsWith(next.slice(0, 4));
}

/** @param isGrowing Leaves out an unfinished header at the end, which would first be shown as code. */
export function splitPatch(patch: string, isGrowing: boolean): Section[] {
  const lines = patch.replace(/^\uFEFF/, "").split("\n");
  if (!isGrowing && lines.at(-1) === "") lines.pop();
  let section: Section = { headers: [], hunks: [] };
  const sections = [section];
  let blanks: string[] = [];

  function begin(next: Partial<Section>): void {
    const { headers, hunks } = section;
    // Lines with no header at all, before a header, were words and no change.
    if (headers.length === 0 && hunks.length === 1 && !hunks[0]?.header) section.prose = hunks.pop()?.lines;
    section = { headers: [], hunks: [], ...next };
    sections.push(section);
  }

  for (const [at, line] of lines.entries()) {
    const bare = line.replace(/\r$/, "");
    const ahead = lines.slice(at, at + 3);
    const { headers, hunks, prose } = section;
    const hunk = hunks.at(-1);
    if (isGrowing && isUndecided(ahead, hunk)) break;
    // A blank line after a whole hunk is a part of it only if more lines follow.
    if (bare === "" && (isPaid(hunk) || (!hunk && !prose))) {
      if (hunk) blanks.push(line);
      continue;
    }
    const isInHeader = headers.length > 0 && !hunk;
    if (FILE_START.test(bare)) begin({ headers: [bare] });
    else if (COMMIT_START.test(bare) || (bare === SIGNATURE && isPaid(hunk))) begin({ prose: [bare] });
    else if (headers.at(-1) === BINARY_DATA) continue;
    else if (isInHeader && FILE_DETAIL.test(bare)) headers.push(bare);
    else if (namesFile(ahead, hunk)) begin({ headers: [bare] });
    else if (prose) prose.push(bare);
    else if (bare.startsWith("@@")) hunks.push(openHunk(bare));
    else {
      if (!hunk) hunks.push(openHunk());
      for (const each of [...blanks, line]) addLine(hunks.at(-1) as RawHunk, each);
    }
    blanks = [];
  }
  return sections.filter(({ headers, hunks, prose }) => headers.length > 0 || hunks.length > 0 || prose);
}
