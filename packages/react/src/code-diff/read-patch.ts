import { parsePatch, type StructuredPatch } from "diff";
import type { DiffLine, FileChange, Hunk } from "./change";
import { compareSides } from "./compare-lines";
import { RANGES, type RawHunk, type Section, splitPatch } from "./split-patch";

const KINDS: Record<string, DiffLine["kind"]> = { " ": "unchanged", "-": "deleted", "+": "inserted" };
const NO_FILE = "/dev/null";

/** A side with no lines is numbered by the line before it. */
function startsOf(header = ""): Hunk["starts"] {
  const ranges = RANGES.exec(header);
  if (!ranges) return undefined;
  const startAt = (group: number): number => Number(ranges[group]) + (ranges[group + 1] === "0" ? 1 : 0);
  return [startAt(1), startAt(3)];
}

/** Compares anew a hunk in which some lines may differ by their endings alone. */
function ignoringEndings({ before, after, lines }: Hunk): DiffLine[] {
  const lacksBreak = (kind: DiffLine["kind"]): boolean =>
    lines.some((line) => line.kind === kind && line.ending === "none");
  return compareSides(
    { texts: before, keys: before, lacksFinalBreak: lacksBreak("deleted") },
    { texts: after, keys: after, lacksFinalBreak: lacksBreak("inserted") },
  ).lines;
}

function readHunk({ header, lines: raw }: RawHunk, compareLineEndings: boolean): Hunk {
  const hunk: Hunk = { header, starts: startsOf(header), before: [], after: [], lines: [] };
  const { before, after, lines } = hunk;
  const endsInReturn = new Set<boolean>();
  raw.forEach((line, at) => {
    const last = lines.at(-1);
    // Git translates the words of this note.
    if (last && line.startsWith("\\ ")) {
      last.ending = "none";
      return;
    }
    // Chat models leave out the blank before an unchanged line.
    const signed = KINDS[line.charAt(0)];
    const kind = signed ?? "unchanged";
    const isCrlf = line.endsWith("\r");
    // A return within the line would break it in two.
    const text = line.slice(signed ? 1 : 0, isCrlf ? -1 : undefined).replaceAll("\r", "\u240D");
    const isChanged = kind !== "unchanged";
    lines.push({
      kind,
      before: before.length,
      after: after.length,
      ending: isChanged && isCrlf && compareLineEndings ? "crlf" : undefined,
    });
    if (kind !== "inserted") before.push(text);
    if (kind !== "deleted") after.push(text);
    // The last line may be cut short of its ending.
    if (isChanged && (isCrlf || at < raw.length - 1 || before.length === after.length)) endsInReturn.add(isCrlf);
  });
  return endsInReturn.size > 1 && !compareLineEndings ? { ...hunk, lines: ignoringEndings(hunk) } : hunk;
}

/** What `parsePatch` reads from a file's headers, once they are in the form that it insists on. */
function parseHeaders(headers: string[]): Partial<StructuredPatch> {
  const [oldName, newName] = ["--- ", "+++ "].map((start) =>
    headers
      .find((line) => line.startsWith(start))
      ?.slice(4)
      .trim(),
  );
  const others = headers.filter((line) => !/^[-+]/.test(line));
  const names = oldName || newName ? [`--- ${oldName || newName}`, `+++ ${newName || oldName}`] : [];
  return parsePatch([...others, ...names].join("\n"))[0] ?? {};
}

function readHeaders(headers: string[]): Omit<FileChange, "hunks"> {
  const parsed = parseHeaders(headers);
  const { oldFileName = parsed.index, newFileName = parsed.index, oldMode, newMode } = parsed;
  const isNew = parsed.isCreate || oldFileName === NO_FILE;
  const isDeleted = parsed.isDelete || newFileName === NO_FILE;
  // A folder may be called `a`, so only a pair of prefixes is taken for git's.
  const hasPrefixes = (isNew || oldFileName?.startsWith("a/")) && (isDeleted || newFileName?.startsWith("b/"));
  const pathOf = (name?: string): string | undefined => (hasPrefixes ? name?.replace(/^[ab]\//, "") : name);
  const name = pathOf(isDeleted ? oldFileName : newFileName);
  const oldName = isNew ? name : pathOf(oldFileName);
  let status: FileChange["status"];
  if (isNew) status = "newFile";
  else if (isDeleted) status = "deletedFile";
  else if (parsed.isCopy) status = "copiedFile";
  return {
    name,
    oldName: oldName === name ? undefined : oldName,
    status,
    isBinary: headers.some((line) => /^(?:Binary files|GIT binary) /.test(line)),
    modeChange: oldMode && newMode && `${oldMode} \u2192 ${newMode}`,
  };
}

function readSection({ headers, hunks, prose }: Section, compareLineEndings: boolean): FileChange {
  if (!prose) return { ...readHeaders(headers), hunks: hunks.map((hunk) => readHunk(hunk, compareLineEndings)) };
  const lines = prose.slice(0, prose.findLastIndex((line) => line.trim() !== "") + 1).map((line) => ` ${line}`);
  return { isProse: true, hunks: [readHunk({ lines, owed: [0, 0] }, false)] };
}

/** The files of a unified patch. It takes any text, and keeps every line of it that is not a header. */
export const readPatch = (patch: string, compareLineEndings: boolean, isGrowing: boolean): FileChange[] =>
  splitPatch(patch, isGrowing).map((section) => readSection(section, compareLineEndings));
