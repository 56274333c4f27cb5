import { cached } from "../cached";
import { flagsOf, type Pattern } from "./pattern";
import { BACKREFERENCE, piecesOf, QUANTIFIER } from "./regex-pieces";

const TO_THE_END = "[^]*";
const AT_MOST_ONE_NEEDED = /^(?:[*+?]|\{[01][,}])/;

/**
 * Builds a partial matcher: it behaves like `regex`, but matches to the end of the text as soon as `regex` would look
 * there. Each atom gets `$` as an alternative. Constructs that are hard to analyse are assumed to reach the end.
 */
function createProbe(regex: RegExp): RegExp {
  const pieces = piecesOf(regex);
  let at = 0;

  function rewriteBracket(opener: string): string {
    const start = at;
    const inner = rewriteGroup();
    if (opener === "(?=" || opener === "(?!") return `(?:(?=(?:${inner})$)${TO_THE_END}|${opener}${inner}))`;
    if (opener !== "(?<=" && opener !== "(?<!") return `(?:${inner})`;
    const behind = pieces.slice(start, at);
    const mayLookAhead = behind.some((piece) => piece === "(?=" || piece === "(?!" || BACKREFERENCE.test(piece));
    return mayLookAhead ? TO_THE_END : `(?:$|${opener}${behind.join("")})`;
  }

  function rewriteGroup(): string {
    let source = "";
    while (at < pieces.length) {
      const piece = pieces[at++] as string;
      if (piece === ")") break;
      if (piece === "|" || QUANTIFIER.test(piece)) source += piece;
      else if (piece[0] === "(") source += `(?:${rewriteBracket(piece)})`;
      else if (BACKREFERENCE.test(piece)) source += `(?:${TO_THE_END})`;
      // A repeated group uses stack for each repetition, so the quantifier stays on the atom.
      else if (AT_MOST_ONE_NEEDED.test(pieces[at] ?? "")) source += `(?:${piece}${pieces[at++] as string}|$)`;
      else source += `(?:${piece}|$)`;
    }
    return source;
  }

  return RegExp(rewriteGroup(), `${flagsOf(regex)}y`);
}

const probes = /* @__PURE__ */ new WeakMap<Pattern, RegExp>();

/** Whether more text at the end could change what the pattern matches at `at`, or that it does not match. */
export function readsToEnd(pattern: Pattern, text: string, at: number): boolean {
  const probe = cached(probes, pattern, () => createProbe(pattern.source));
  probe.lastIndex = at;
  return probe.test(text) && probe.lastIndex === text.length;
}
