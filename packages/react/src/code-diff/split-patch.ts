// Cuts a patch into files and hunks. `parsePatch` of the `diff` package throws where a hunk's counts are wrong.
import { UNENDED } from "./change";
import { isFinished, type Place, readStep, type Step } from "./patch-steps";

export interface RawHunk {
  /** The `@@` line, if there is one. */
  header?: string;
  /** The index in the patch of its first line. */
  offset: number;
  /** With their signs and carriage returns. One that has no line break ends in `UNENDED`. */
  lines: string[];
}

/** One file of a patch, or words around the files. */
export interface Section {
  headers: string[];
  hunks: RawHunk[];
  isProse?: boolean;
}

/** Whether more of a patch is to come: as the caller says, or as it seems because the patch has grown. */
export type Growth = "certain" | "likely" | undefined;

export interface SplitPatch {
  /** Those that a longer patch has not changed keep their identity, and so do their hunks. */
  sections: readonly Section[];
  /** Whether an unchanged line lacks its blank. */
  hasBareLines: boolean;
  /** Whether the last file may get more lines. */
  isOpen: boolean;
  /** Whether lines at the end were left out, because what they are depends on what follows. */
  isWaiting: boolean;
}

interface Progress {
  sections: readonly Section[];
  place: Place;
  lineCount: number;
}

const START: Progress = { sections: [], place: { within: "start" }, lineCount: 0 };

const withoutReturn = (line: string): string => (line.endsWith("\r") ? line.slice(0, -1) : line);

/** A copy that lines can be added to. Only the last hunk of the last section ever grows. */
function reopen(sections: readonly Section[]): Section[] {
  const last = sections.at(-1);
  if (!last) return [];
  const hunks = last.hunks.map((hunk, at, { length }) =>
    at < length - 1 ? hunk : { ...hunk, lines: [...hunk.lines] },
  );
  return [...sections.slice(0, -1), { ...last, headers: [...last.headers], hunks }];
}

function addLine(sections: Section[], role: Step["role"], line: string, offset: number): void {
  const isProse = role === "prose";
  let section = sections.at(-1);
  if (!section || isProse !== !!section.isProse) {
    // A hunk that follows words goes on with the file before them.
    const headers = isProse ? [] : (sections.at(-2)?.headers ?? []);
    sections.push((section = { headers, hunks: [], isProse }));
  }
  const { headers, hunks } = section;
  if (role === "file" || role === "header") headers.push(withoutReturn(line));
  else if (role === "hunk") hunks.push({ header: withoutReturn(line), offset, lines: [] });
  else {
    if (hunks.length === 0) hunks.push({ offset, lines: [] });
    const { lines } = hunks.at(-1) as RawHunk;
    const last = lines.at(-1);
    if (role === "note" && last !== undefined && !last.endsWith(UNENDED)) lines[lines.length - 1] = last + UNENDED;
    else lines.push(line);
  }
}

/** @param lines Those from the first step on. */
function advance(from: Progress, steps: readonly Step[], lines: readonly string[]): Progress {
  if (steps.length === 0) return from;
  const sections = reopen(from.sections);
  let at = 0;
  for (const { role, length } of steps) {
    if (role === "file") sections.push({ headers: [], hunks: [] });
    for (const end = at + length; at < end; at++) {
      if (role !== "gap") addLine(sections, role, lines[at] as string, from.lineCount + at);
    }
  }
  return { sections, place: (steps.at(-1) as Step).next, lineCount: from.lineCount + at };
}

/** Whether to leave out a line of a growing patch, whose role more text could change. */
function mustWait(line: string, place: Place, growth: Growth): boolean {
  if (growth !== "likely") return growth === "certain" && !/^(?:\s|-[^-]|\+[^+])/.test(line);
  // The stream may have ended, so only what looks like a header waits.
  const mayBe = (start: string): boolean => start.startsWith(line.slice(0, start.length));
  if (line === "-- " || ["diff -", "Index: ", "@@", "\\ ", "=====", "--- "].some(mayBe)) return true;
  return (place.within === "header" || place.within === "binary") && /^[+\w]/.test(line);
}

/** Reads the rest of a patch. A step is final if it looked at whole lines only, so that no more text can change it. */
function readSteps(lines: readonly string[], from: Place, growth: Growth): Record<"final" | "provisional", Step[]> {
  const wholeCount = lines.length - 1;
  const count = lines.at(-1) === "" ? wholeCount : lines.length;
  const steps: Record<"final" | "provisional", Step[]> = { final: [], provisional: [] };
  let place = from;
  let at = 0;
  let hasSeenEnd = false;
  function peek(ahead: number): string | undefined {
    if (at + ahead >= wholeCount) hasSeenEnd = true;
    return at + ahead < count ? withoutReturn(lines[at + ahead] as string) : undefined;
  }

  while (at < count) {
    const step = readStep(peek, place);
    // Empty lines are whatever the line after them makes them.
    if (hasSeenEnd && mustWait(peek(0) || (peek(step.length) ?? ""), place, growth)) break;
    steps[hasSeenEnd ? "provisional" : "final"].push(step);
    place = step.next;
    at += step.length;
  }
  return steps;
}

/** Whether the last hunk has all that its counts promise. One with no change yet has counts that are too low. */
function endsWhole({ sections, place }: Progress): boolean {
  const lines = sections.at(-1)?.hunks.at(-1)?.lines ?? [];
  return place.within === "hunk" && isFinished(place) && lines.some((line) => /^[-+]/.test(line));
}

/** Makes a function that splits one version of a patch after another. Of one that has grown, it reads only the end. */
export function createPatchSplitter(): (patch: string, growth: Growth) => SplitPatch {
  let settled = START;
  let settledLength = 0;
  /** All that the settled steps depend on. */
  let settledText = "";
  let lastBreak = "";

  return (given, growth) => {
    const patch = given.startsWith("\uFEFF") ? given.slice(1) : given;
    // A carriage return is part of a line, unless the patch has no other line break.
    const lineBreak = patch.includes("\n") || !/\r./.test(patch) ? "\n" : "\r";
    if (lineBreak !== lastBreak || patch.slice(0, settledText.length) !== settledText) {
      settled = START;
      settledText = "";
      settledLength = 0;
    }
    lastBreak = lineBreak;

    const lines = patch.slice(settledLength).split(lineBreak);
    const { final, provisional } = readSteps(lines, settled.place, growth);
    const { lineCount } = settled;
    settled = advance(settled, final, lines);
    for (const line of lines.splice(0, settled.lineCount - lineCount)) settledLength += line.length + 1;
    // The final steps may have looked at any whole line.
    settledText = patch.slice(0, patch.lastIndexOf(lineBreak) + 1);

    const shown = advance(settled, provisional, lines);
    return {
      sections: shown.sections,
      hasBareLines: !!shown.place.hasBareLines,
      isOpen: growth === "certain" || (growth === "likely" && !endsWhole(shown)),
      isWaiting: lines.slice(shown.lineCount - settled.lineCount).some(Boolean),
    };
  };
}
