// A fence may come from anyone, and the native engine cannot be stopped once it backtracks. This one counts its steps.
import type { Span } from "../plugins/spans";

/** Jumps are relative, so that a piece of a program can be repeated as it is. */
type Instruction =
  /** One character, a class or an anchor, for the native engine. */
  | { atom: RegExp }
  /** Goes on at the first offset, and failing that at the second. */
  | { jump: number; otherwise?: number }
  /** Notes the position in a slot. Group `n` has the slots `2n` and `2n + 1`. */
  | { save: number }
  /** Fails unless the position has moved since it was noted, which ends a loop that matches nothing. */
  | { movedSince: number }
  | { sameAsGroup: number }
  | { look: Program; isBehind: boolean; isNegated: boolean };

type Program = Instruction[];

/** Positions in the text. */
type Slots = readonly (number | undefined)[];

/** The steps that are left. Matching gives up below zero. */
export interface Budget {
  steps: number;
}

const LONGEST_PROGRAM = 2000;

const PIECE =
  /\((?:\?(?:<?[=!]|:|<[^>]*>))?|(?:[*+?]|\{\d+(?:,\d*)?\})\??|\[(?:\\.|[^\\\]])*\]?|\\(?:u[\dA-Fa-f]{4}|x[\dA-Fa-f]{2}|c[A-Za-z]|k<[^>]*>|.)|./gs;

const QUANTIFIER = /^(?:([*+?])|\{(\d+)(?:(,)(\d*))?\})(\??)$/;

/** Compiles a valid expression with no flags. It gives `undefined` if the counts after its pieces make it too long. */
function compilePattern(source: string): Program | undefined {
  const pieces: string[] = source.match(PIECE) ?? [];
  const groupNames: string[] = [];
  // Loops take the slots after those of any group.
  let loopSlot = 2 * pieces.filter((piece) => piece.startsWith("(")).length + 2;
  let length = 0;

  function repeat(
    body: Program,
    [, sign, least, comma, most, lazy]: RegExpExecArray,
    isOneCharacter: boolean,
  ): Program {
    const min = sign ? Number(sign === "+") : Number(least);
    const isEndless = sign ? sign !== "?" : !!comma && !most;
    const optional = isEndless || sign ? 1 : Number(most || least) - min;
    length += (min + optional) * (body.length + 1);
    if (length > LONGEST_PROGRAM) return [];
    const slot = isOneCharacter ? 0 : loopSlot++;
    const round: Program = isOneCharacter ? [...body] : [{ save: slot }, ...body, { movedSince: slot }];
    if (isEndless) round.push({ jump: -round.length - 1 });
    const rounds = Array.from({ length: optional }, (_, at): Program => {
      const skip = (optional - at) * (round.length + 1);
      return [lazy ? { jump: skip, otherwise: 1 } : { jump: 1, otherwise: skip }, ...round];
    });
    return [...Array<Program>(min).fill(body), ...rounds].flat();
  }

  function readTerm(piece: string): Program {
    if (/^\\(?:[1-9]|k<)/.test(piece)) {
      return [{ sameAsGroup: Number(piece.charAt(1)) || groupNames.indexOf(`(?${piece.slice(2)}`) + 1 }];
    }
    if (!piece.startsWith("(")) return [{ atom: new RegExp(piece, "y") }];
    if (piece === "(?:") return readChoices();
    if (/[=!]$/.test(piece))
      return [{ look: readChoices(), isBehind: piece[2] === "<", isNegated: piece.endsWith("!") }];
    const group = groupNames.push(piece);
    return [{ save: 2 * group }, ...readChoices(), { save: 2 * group + 1 }];
  }

  /** Reads up to the end of the group or of the expression. */
  function readChoices(): Program {
    const first: Program = [];
    for (let piece = pieces.shift(); piece && piece !== ")"; piece = pieces.shift()) {
      if (piece === "|") {
        const rest = readChoices();
        return [{ jump: 1, otherwise: first.length + 2 }, ...first, { jump: rest.length + 1 }, ...rest];
      }
      const term = readTerm(piece);
      const quantifier = QUANTIFIER.exec(pieces[0] ?? "");
      if (quantifier) pieces.shift();
      first.push(...(quantifier ? repeat(term, quantifier, !/^(?:\(|\\[\dk])/.test(piece)) : term));
    }
    return first;
  }

  const program = readChoices();
  return length > LONGEST_PROGRAM ? undefined : program;
}

function withSlot(slots: Slots, slot: number, position: number): Slots {
  const copy = slots.slice();
  copy[slot] = position;
  return copy;
}

/**
 * Matches at one position. Slot 1 of the result is where the match ends.
 *
 * @param end Where the match must end.
 */
function matchAt(
  program: Program,
  text: string,
  start: number,
  budget: Budget,
  given: Slots = [],
  end?: number,
): Slots | undefined {
  const untried: [next: number, at: number, slots: Slots][] = [[0, start, given]];
  for (let thread = untried.pop(); thread && budget.steps >= 0; thread = untried.pop()) {
    let [next, at, slots] = thread;
    while (budget.steps-- >= 0) {
      const step = program[next++];
      if (!step) {
        if (at === (end ?? at)) return withSlot(slots, 1, at);
        break;
      } else if ("atom" in step) {
        step.atom.lastIndex = at;
        if (!step.atom.test(text)) break;
        at = step.atom.lastIndex;
      } else if ("jump" in step) {
        if (step.otherwise) untried.push([next - 1 + step.otherwise, at, slots]);
        next += step.jump - 1;
      } else if ("save" in step) {
        slots = withSlot(slots, step.save, at);
      } else if ("movedSince" in step) {
        if (slots[step.movedSince] === at) break;
      } else if ("sameAsGroup" in step) {
        const group = text.slice(slots[2 * step.sameAsGroup] ?? 0, slots[2 * step.sameAsGroup + 1] ?? 0);
        budget.steps -= group.length;
        if (!text.startsWith(group, at)) break;
        at += group.length;
      } else {
        let found = step.isBehind ? undefined : matchAt(step.look, text, at, budget, slots);
        for (let from = at; step.isBehind && !found && from >= 0 && budget.steps >= 0; from--) {
          found = matchAt(step.look, text, from, budget, slots, at);
        }
        if (!found !== step.isNegated) break;
        slots = found ?? slots;
      }
    }
  }
  return undefined;
}

/** Makes a function that finds the matches in a line, each as the span of the whole and those of its groups. */
export function createMatcher(source: string): ((line: string, budget: Budget) => Span[][]) | undefined {
  const program = compilePattern(source);
  if (!program) return;
  // The empty choice matches at once, and shows how many groups there are.
  const { length } = new RegExp(`|${source}`).exec("") as RegExpExecArray;
  return (line, budget) => {
    const matches: Span[][] = [];
    for (let at = 0; at < line.length && budget.steps >= 0;) {
      const slots = matchAt(program, line, at, budget, [at]);
      if (slots) {
        const spans = Array.from({ length }, (_, group) => ({ start: slots[2 * group], end: slots[2 * group + 1] }));
        matches.push(spans.filter((span): span is Span => span.end !== undefined));
      }
      at = Math.max(slots?.[1] ?? 0, at + 1);
    }
    return matches;
  };
}
