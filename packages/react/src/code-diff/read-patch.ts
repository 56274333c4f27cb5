import { parsePatch, type StructuredPatch } from "diff";
import { type DiffLine, type FileChange, type Hunk, UNENDED } from "./change";
import { compareLines } from "./compare-lines";
import { RANGES, type RawHunk, splitPatch } from "./split-patch";

const KINDS: Record<string, DiffLine["kind"]> = { " ": "unchanged", "-": "deleted", "+": "inserted" };
const NO_FILE = "/dev/null";

function readHunk({ header, offset, lines: raw }: RawHunk, compareLineEndings: boolean, isProse = false): Hunk {
  const before: string[] = [];
  const after: string[] = [];
  const lines: DiffLine[] = [];
  const endsInReturn = new Set<boolean>();
  raw.forEach((line, at) => {
    // Git translates the words of this note.
    if (at > 0 && line.startsWith("\\ ")) return;
    // Chat models leave out the blank before an unchanged line.
    const signed = isProse ? undefined : KINDS[line.charAt(0)];
    const kind = signed ?? "unchanged";
    const isCrlf = line.endsWith("\r");
    // A return within the line would break it in two.
    let text = line.slice(signed ? 1 : 0, isCrlf ? -1 : undefined).replaceAll("\r", "\u240D");
    if (raw[at + 1]?.startsWith("\\ ")) text += UNENDED;
    else if (isCrlf && compareLineEndings) text += "\r\n";
    if (kind !== "unchanged") endsInReturn.add(isCrlf);
    lines.push({
      kind,
      before: kind === "inserted" ? undefined : before.push(text) - 1,
      after: kind === "deleted" ? undefined : after.push(text) - 1,
    });
  });
  const ranges = RANGES.exec(header ?? "");
  const starts = ranges ? { before: Number(ranges[1]), after: Number(ranges[3]) } : undefined;
  // Where endings are mixed, some lines may differ by those alone.
  return {
    before,
    after,
    header,
    offset,
    starts,
    lines: endsInReturn.size > 1 && !compareLineEndings ? compareLines(before, after) : lines,
  };
}

function parseHeaders(headers: string[]): Partial<StructuredPatch> {
  try {
    return parsePatch(headers.join("\n"))[0] ?? {};
  } catch {
    // It throws at one name without the other, as where a patch is cut short.
    return {};
  }
}

function readHeaders(headers: string[]): Omit<FileChange, "hunks"> {
  const { oldFileName, newFileName, oldMode, newMode, isCreate, isDelete } = parseHeaders(headers);
  // A folder may be called `a`, so only two names that differ are taken to have git's prefixes.
  const [oldName, newName] = [oldFileName, newFileName].map((name) =>
    oldFileName === newFileName ? name : name?.replace(/^[ab]\//, ""),
  );
  if (isCreate || oldName === NO_FILE) return { name: newName, status: "newFile" };
  if (isDelete || newName === NO_FILE) return { name: oldName, status: "deletedFile" };
  return {
    name: newName,
    oldName: oldName === newName ? undefined : oldName,
    modeChange: oldMode && newMode && `${oldMode} \u2192 ${newMode}`,
  };
}

/** The files of a unified patch. It takes any text, and keeps every line of it that is not a header. */
export const readPatch = (patch: string, compareLineEndings: boolean, isGrowing: boolean): FileChange[] =>
  splitPatch(patch, isGrowing).map(({ headers, hunks, isProse }) => ({
    ...readHeaders(headers),
    isBinary: headers.some((line) => /^(?:Binary|GIT) /.test(line)),
    isProse,
    hunks: hunks.map((hunk) => readHunk(hunk, compareLineEndings, isProse)),
  }));
