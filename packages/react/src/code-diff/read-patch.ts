import {
  createWeigher,
  guessMargins,
  type Margins,
  marginsOfPatch,
  NUMBERED_HUNK_HEADER,
  sharedLength,
  withoutMargin,
} from "@tintline/core/internal";
import { type DiffLine, type FileChange, type Hunk, type Side, UNENDED } from "./change";
import { compareLines } from "./compare-lines";
import { readHeaders } from "./file-headers";
import { RANGES } from "./patch-steps";
import { createPatchSplitter, type Growth, type RawHunk, type Section } from "./split-patch";

const KINDS: Record<string, DiffLine["kind"]> = { "-": "deleted", "+": "inserted" };

type Sides = Pick<Hunk, "before" | "after" | "lines">;

const NO_LINES: Sides = { before: [], after: [], lines: [] };

/** Stands for the lines of a file whose header is still arriving, which must not be said to have none. */
const AWAITED: Hunk = { ...NO_LINES, offset: 0, unsettled: [] };

function firstLines(sides: Sides, count: number): Sides {
  const dropped = sides.lines.slice(count);
  const cut = (side: Side): string[] => sides[side].slice(0, dropped.find((line) => line[side] !== undefined)?.[side]);
  return { before: cut("before"), after: cut("after"), lines: sides.lines.slice(0, count) };
}

/** @param margins Absent for words, which have no signs. */
function addLine(sides: Sides, line: string, margins: Margins | undefined, compareLineEndings: boolean): void {
  const isUnended = line.endsWith(UNENDED);
  const whole = isUnended ? line.slice(0, -UNENDED.length) : line;
  const isCrlf = whole.endsWith("\r");
  // A return within the line would break it in two.
  let text = (isCrlf ? whole.slice(0, -1) : whole).replaceAll("\r", "\u240D");
  if (margins) text = withoutMargin(text, margins);
  if (isUnended) text += UNENDED;
  else if (isCrlf && compareLineEndings) text += "\r\n";
  const kind = (margins && KINDS[line.charAt(0)]) ?? "unchanged";
  sides.lines.push({
    kind,
    before: kind === "inserted" ? undefined : sides.before.push(text) - 1,
    after: kind === "deleted" ? undefined : sides.after.push(text) - 1,
  });
}

/** Whether some changed lines end in CRLF and others do not. Those may differ by their endings alone. */
const hasMixedEndings = ({ lines }: RawHunk): boolean =>
  new Set(lines.filter((line) => KINDS[line.charAt(0)]).map((line) => /\r\n?$/.test(line))).size > 1;

/** What is kept of a hunk for the next version of its patch. */
interface ReadHunk {
  raw: RawHunk;
  margins: Margins | undefined;
  /** As the patch has them. */
  sides: Sides;
  hasReturns: boolean;
  hunk: Hunk;
}

function readHunk(raw: RawHunk, margins: Margins | undefined, compareLineEndings: boolean, last?: ReadHunk): ReadHunk {
  const earlier = last?.margins === margins ? last : undefined;
  if (earlier?.raw === raw) return earlier;
  const kept = sharedLength(raw.lines, earlier?.raw.lines ?? []);
  const sides = firstLines(earlier?.sides ?? NO_LINES, kept);
  const added = raw.lines.slice(kept);
  for (const line of added) addLine(sides, line, margins, compareLineEndings);
  const hasReturns = !!earlier?.hasReturns || added.some((line) => line.includes("\r"));

  const { header, offset } = raw;
  const ranges = RANGES.exec(header ?? "");
  const starts = ranges ? { before: Number(ranges[1]), after: Number(ranges[3]) } : undefined;
  const hunk = { ...sides, header, offset, starts };
  if (margins && hasReturns && !compareLineEndings && hasMixedEndings(raw)) {
    hunk.lines = compareLines(sides.before, sides.after);
  }
  return { raw, margins, sides, hasReturns, hunk };
}

type FileReader = (section: Section, hasBareLines: boolean) => FileChange;

function createFileReader(compareLineEndings: boolean): FileReader {
  const weighers: ReturnType<typeof createWeigher>[] = [];
  let read: ReadHunk[] = [];
  let last: { section: Section; hasBareLines: boolean; file: FileChange } | undefined;

  function marginsOf({ headers, hunks }: Section, hasBareLines: boolean, name = ""): Margins {
    if (!hasBareLines && hunks.every(({ header = "" }) => NUMBERED_HUNK_HEADER.test(header))) {
      const isFromGit = headers.some((line) => line.startsWith("index "));
      return marginsOfPatch(
        hunks.map(({ lines }) => lines),
        isFromGit,
      );
    }
    const evidence = hunks.map(({ lines }, at) => (weighers[at] ??= createWeigher())(lines));
    return guessMargins(evidence, name.endsWith(".py"));
  }

  return (section, hasBareLines) => {
    if (last?.section === section && last.hasBareLines === hasBareLines) return last.file;
    const { isProse } = section;
    const details = readHeaders(section.headers);
    const margins = isProse ? undefined : marginsOf(section, hasBareLines, details.name);
    read = section.hunks.map((raw, at) => readHunk(raw, margins, compareLineEndings, read[at]));
    last = { section, hasBareLines, file: { ...details, isProse, hunks: read.map(({ hunk }) => hunk) } };
    return last.file;
  };
}

/** Marks a file's last hunk as one that goes on, so that its unchanged lines are not folded before their end is known. */
function leaveOpen(file: FileChange): FileChange {
  if (file.isProse || file.isBinary) return file;
  const last = file.hunks.at(-1);
  return { ...file, hunks: [...file.hunks.slice(0, -1), last ? { ...last, unsettled: [] } : AWAITED] };
}

export interface ReadPatch {
  files: FileChange[];
  /** Whether something may be left out that would show if the patch ended here. */
  isPartial: boolean;
}

export type PatchReader = (patch: string, growth?: Growth) => ReadPatch;

/**
 * Makes a function that reads a unified patch. It takes any text, and keeps every line of it that is not a header. Of a
 * patch that has grown it reads only the end, and the finished files and hunks keep their identity.
 */
export function createPatchReader(compareLineEndings: boolean): PatchReader {
  const split = createPatchSplitter();
  const readers: FileReader[] = [];
  return (patch, growth) => {
    const { sections, hasBareLines, isOpen, isWaiting } = split(patch, growth);
    const files = sections.map((section, at) => {
      const file = (readers[at] ??= createFileReader(compareLineEndings))(section, hasBareLines);
      return isOpen && at === sections.length - 1 ? leaveOpen(file) : file;
    });
    readers.length = sections.length;
    return { files, isPartial: isOpen || isWaiting };
  };
}
