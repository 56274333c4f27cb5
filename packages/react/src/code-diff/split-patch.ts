// `parsePatch` trusts a hunk's counts, and throws where they are wrong. This finds the hunks without them.

export interface RawHunk {
  /** The `@@` line, if there is one. */
  header?: string;
  /** The index in the patch of its first line. */
  offset: number;
  lines: string[];
}

/** One file of a patch, or words around the files. */
export interface Section {
  headers: string[];
  hunks: RawHunk[];
  isProse?: boolean;
}

export const RANGES = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/;

/** As git, diff and Subversion begin a file. */
const FILE_START = /^(?:diff -|Index: )/;
const FILE_DETAIL =
  /^(?:index|(?:old|new|\w+ file) mode|\w*similarity|rename|copy|Binary files|GIT binary|---|\+\+\+) /;
const OLD_NAME = /^--- (?:a|\/dev)\//;
const RULER = /^={60}/;

/** How `git log` and `git format-patch` begin a commit, and how the latter signs it. */
const COMMIT_START = /^(?:commit|From) [\da-f]{40}/;
const SIGNATURE = "-- ";

/**
 * Whether these lines begin with a file's names. A deleted `-- a` and an inserted `++ b` look the same.
 *
 * @param owed How many more lines the open hunk has promised, counting both sides.
 */
function namesFile([line = "", next = "", third = ""]: string[], owed: number): boolean {
  if (!line.startsWith("--- ") || !next.startsWith("+++ ")) return false;
  const isOwed = owed > 0;
  const endsHunk = owed === 2;
  return !isOwed || OLD_NAME.test(line) || (third.startsWith("@@") && !endsHunk);
}

/** Whether these are the last lines of a growing patch, and may yet turn out to be headers. */
function isUndecided([line = "", next, third]: string[], owed: number, isInHeader: boolean): boolean {
  const mayBe = (text: string, start: string): boolean => start.startsWith(text.slice(0, start.length));
  // The stream may have ended, so a line that could well be code is not held back.
  const mayBeName = OLD_NAME.test(line) || (owed === 0 && (mayBe(line, "--- a/") || mayBe(line, "--- /dev/")));
  if (next !== undefined) return third === undefined && mayBeName && mayBe(next, "+++ ");
  const mayBeDetail = isInHeader && (/^\w/.test(line) || mayBe(line, "+++ "));
  return mayBeName || mayBeDetail || ["diff -", "@@", "\\ "].some((start) => mayBe(line, start));
}

/** @param isGrowing Leaves out an unfinished header at the end, which would first be shown as code. */
export function splitPatch(patch: string, isGrowing: boolean): Section[] {
  const lines = patch.replace(/^\uFEFF/, "").split("\n");
  if (!isGrowing && lines.at(-1) === "") lines.pop();
  let section: Section = { headers: [], hunks: [] };
  const sections = [section];
  /** Not a number, in a hunk with no counts. */
  let owed = 0;

  function begin(headers: string[], isProse?: boolean): void {
    // Lines with no header at all, before a header, were words and no change.
    if (section.headers.length === 0 && !section.hunks[0]?.header) section.isProse = true;
    section = { headers, hunks: [], isProse };
    sections.push(section);
    owed = 0;
  }

  function addLine(line: string, offset: number): void {
    if (section.hunks.length === 0) {
      section.hunks.push({ offset, lines: [] });
      owed = section.isProse ? 0 : NaN;
    }
    section.hunks.at(-1)?.lines.push(line);
    if (!section.isProse && !line.startsWith("\\ ")) owed -= /^[-+]/.test(line) ? 1 : 2;
  }

  for (const [at, line] of lines.entries()) {
    const bare = line.replace(/\r$/, "");
    const ahead = lines.slice(at, at + 3);
    const { headers, hunks, isProse } = section;
    const isInHeader = headers.length > 0 && hunks.length === 0;
    if (isGrowing && isUndecided(ahead, owed, isInHeader)) break;
    const isGap = owed === 0 && !isProse && (RULER.test(bare) || (bare === "" && !/^[-+ ]/.test(ahead[1] ?? "")));
    if (FILE_START.test(bare)) begin([bare]);
    else if (COMMIT_START.test(bare) || (bare === SIGNATURE && owed === 0 && !isProse)) {
      begin([], true);
      addLine(line, at);
    } else if (isGap || headers.at(-1) === "GIT binary patch") continue;
    else if (isInHeader && FILE_DETAIL.test(bare)) headers.push(bare);
    else if (namesFile(ahead, owed)) begin([bare]);
    else if (bare.startsWith("@@") && !isProse) {
      const ranges = RANGES.exec(bare);
      hunks.push({ header: bare, offset: at, lines: [] });
      owed = ranges ? Number(ranges[2] ?? 1) + Number(ranges[4] ?? 1) : NaN;
    } else addLine(line, at);
  }
  // Only the first can be empty.
  return sections[0]?.hunks.length === 0 ? sections.slice(1) : sections;
}
