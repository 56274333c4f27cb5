// People write a diff by hand in several styles. Each line counts against the styles that would indent it oddly.
import { createFold } from "../fold";

/** A style of diff. */
export interface Margins {
  /** The columns before the code of a changed line, with its sign. With 0, the sign stands for the code's first blank. */
  signed: number;
  /** The columns before the code of an unchanged line. */
  unsigned: number;
  /** One level of the code's indentation. */
  step: number;
}

/** Of styles that fit equally well, the first wins. */
const STYLES: readonly Margins[] = /* @__PURE__ */ (() =>
  [
    { signed: 1, unsigned: 1 },
    { signed: 2, unsigned: 2 },
    { signed: 1, unsigned: 0 },
    { signed: 2, unsigned: 0 },
    { signed: 0, unsigned: 0 },
  ].flatMap((style) => [2, 4].map((step) => ({ ...style, step }))))();

/** As `git diff` writes. */
const SIGN_COLUMN: Margins = { signed: 1, unsigned: 1, step: 2 };
const NO_BLANK: Margins = { signed: 1, unsigned: 0, step: 2 };

const COSTS = { cutsCode: 100, oddIndent: 3, wrongNesting: 2, offStep: 1, unusual: 0.25 };

const LINE_START = /^([+-]?) *(\t*)/;
const OPENS_BLOCK = /(?:[([{:]|=>|\b(?:do|then)|^<\w[^/]*>|^(?:if|for|while) ?\(.*\)|^else)$/;
const CLOSES_BLOCK = /^(?:[)\]}]|<\/|(?:end|else|elif|except|fi|done)\b)/;

interface Shape {
  sign: string;
  /** Where the sign and the spaces end. */
  column: number;
  tabs: number;
  code: string;
}

function shapeOf(text: string): Shape {
  const [{ length }, sign = "", tabs = ""] = LINE_START.exec(text) as RegExpExecArray;
  return { sign, column: length - tabs.length, tabs: tabs.length, code: text.slice(length).trimEnd() };
}

function indentOf({ sign, column }: Shape, { signed, unsigned, step }: Margins): number {
  // A line that is not indented has no blank to give up, so it reads `+a` or `+ a`.
  if (sign && signed === 0 && column < step) return 0;
  return Math.max(column - (sign ? signed : unsigned), 0);
}

/** A line of a diff without its sign and the blanks that belong to the sign's column. */
export function withoutMargin(text: string, margins: Margins): string {
  const shape = shapeOf(text);
  return " ".repeat(indentOf(shape, margins)) + text.slice(shape.column);
}

function depthOf(shape: Shape, margins: Margins): number {
  const indent = indentOf(shape, margins);
  // The stars of a comment stand one column in.
  return indent - (shape.code.startsWith("*") ? indent % 2 : 0) + shape.tabs * margins.step;
}

function costOfIndent(shape: Shape, margins: Margins): number {
  const margin = shape.sign ? margins.signed : margins.unsigned;
  // Chat models leave out the one blank of a patch here and there.
  if (shape.column < margin) return margin === 1 ? COSTS.unusual : COSTS.cutsCode;
  const depth = depthOf(shape, margins);
  if (depth % 2 === 1) return COSTS.oddIndent;
  return depth % margins.step === 0 ? 0 : COSTS.offStep;
}

function costOfNesting(above: Shape | undefined, shape: Shape, margins: Margins): number {
  if (!above) return 0;
  const levels = (depthOf(shape, margins) - depthOf(above, margins)) / margins.step;
  const expected = Number(OPENS_BLOCK.test(above.code)) - Number(CLOSES_BLOCK.test(shape.code));
  if (levels === expected) return 0;
  // In Python and YAML, a block ends with no closer.
  const isPlausible = expected > 0 ? levels > 0 : levels < 0;
  return isPlausible ? COSTS.offStep : COSTS.wrongNesting;
}

/** What some lines of a diff say about its style. */
export interface Evidence {
  /** For each style, how badly it fits. */
  costs: readonly number[];
  hasUnchanged?: boolean;
  isPython?: boolean;
  /** The last line of each version. */
  lastOld?: Shape;
  lastNew?: Shape;
}

const NO_EVIDENCE: Evidence = { costs: [] };

function weigh(before: Evidence, text: string): Evidence {
  const shape = shapeOf(text);
  const { sign, code } = shape;
  // A doubled sign may be code, as `-- comment` is. A hunk's header says that lines were left out.
  if (!code || /^(?:--|\+\+)/.test(text)) return before;
  if (text.startsWith("@@")) return { ...before, lastOld: undefined, lastNew: undefined };
  const above = sign === "-" ? before.lastOld : before.lastNew;
  return {
    costs: STYLES.map(
      (style, at) => (before.costs[at] ?? 0) + costOfIndent(shape, style) + costOfNesting(above, shape, style),
    ),
    hasUnchanged: before.hasUnchanged || !sign,
    isPython: before.isPython || /^(?:async )?def .*:$/.test(code),
    lastOld: sign === "+" ? before.lastOld : shape,
    lastNew: sign === "-" ? before.lastNew : shape,
  };
}

/** Makes a function that weighs the lines of a diff, and of a later version only those that are new. */
export function createWeigher(): (lines: readonly string[]) => Evidence {
  const fold = createFold(NO_EVIDENCE, weigh);
  return (lines) => fold(lines).at(-1) ?? NO_EVIDENCE;
}

/** The style that fits all the evidence best. Python is taken to be indented by four. */
export function guessMargins(evidence: readonly Evidence[], isPython = false): Margins {
  const prefersFour = isPython || evidence.some((each) => each.isPython);
  const hasUnchanged = evidence.some((each) => each.hasUnchanged);
  const totals = STYLES.map(({ signed, step }, at) => {
    if (signed === 0 && !hasUnchanged) return Infinity;
    return evidence.reduce((sum, { costs }) => sum + (costs[at] ?? 0), prefersFour && step !== 4 ? COSTS.unusual : 0);
  });
  return STYLES[totals.indexOf(Math.min(...totals))] as Margins;
}

/**
 * The style of a patch with numbered hunks, in which no unchanged line begins in the first column. They all lack their
 * blank if each would be indented by an odd number, and no changed line is. Code may be indented by three, so a patch
 * that git seems to have written must also have a changed line that is level with an unchanged one.
 */
export function marginsOfPatch(hunks: readonly (readonly string[])[], isFromGit: boolean): Margins {
  if (!hunks.some((lines) => lines.some((line) => line.startsWith(" ")))) return SIGN_COLUMN;
  const [unchanged, changed] = [new Set<number>(), new Set<number>()];
  for (const lines of hunks) {
    for (const line of lines) {
      // The stars of a comment stand one column in.
      const [, sign, indent] = /^([-+]|(?= ))( *)[^\s*]/.exec(line) ?? [];
      if (indent === undefined) continue;
      if (indent.length % 2 === 1) return SIGN_COLUMN;
      (sign ? changed : unchanged).add(indent.length);
    }
  }
  return [...unchanged].some((indent) => !isFromGit || changed.has(indent)) ? NO_BLANK : SIGN_COLUMN;
}
