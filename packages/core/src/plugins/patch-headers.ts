// The lines of a patch that are not code.

/** Ruby's `@@count` is code. */
export const HUNK_HEADER = /^@@+(?:\s|$|-\d)/;

export const NUMBERED_HUNK_HEADER = /^@@+ ?-\d/;

export const GIT_HEADER = /^diff --(?:git|cc|combined) /;

/** What may stand between the first line of a file's header and its names. */
export const FILE_DETAIL =
  /^(?:index [\w,]+\.\.+\w|(?:old|new|\w+ file) mode \d|mode \d+,|\w*similarity index \d|(?:rename|copy) (?:from|to) |Binary files .* differ$|GIT binary patch$|={60})/;

/** As diff, Mercurial and Subversion begin a file. Words and code can look like this too. */
const OTHER_HEADER = /^(?:diff -[-\w]|Index: |={60})/;

/** Whether a line opens the header of a file. `next` gives the line after it, and is called only if that matters. */
export const opensFile = (line: string, next: () => string | undefined): boolean =>
  GIT_HEADER.test(line) || (OTHER_HEADER.test(line) && /^(?:--- \S|={60}|Binary file|@@ )/.test(next() ?? ""));
