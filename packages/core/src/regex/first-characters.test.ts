import fc from "fast-check";
import { expect, test } from "vitest";
import { LINE_END, LINE_START } from "./slots";
import { CERTAIN, IMPOSSIBLE, patternOf, verdictAt } from "./pattern";
import { readsToEnd } from "./reads-to-end";

const isPossible = (regex, slot) => verdictAt(patternOf(regex), slot) !== IMPOSSIBLE;
const isCertain = (regex, slot) => verdictAt(patternOf(regex), slot) === CERTAIN;

const membersOf = (has, regex, shift = 0) =>
  [..."abcAB1-( .|$"].filter((each) => has(regex, shift + (each === "$" ? LINE_END : each.charCodeAt(0)))).join("");
const firsts = (regex, atLineStart = false) => membersOf(isPossible, regex, atLineStart ? LINE_START : 0);

test.each([
  [/ab|c/, "ac"],
  [/a?b*c/, "abc"],
  [/(?:a|b{0,2})c/, "abc"],
  [/[(\]-]\d/, "-("],
  [/a/i, "aA"],
  [/(?<=b)(?!c)\ba/, "a"],
  [/(?=[ab])\w/, "ab"],
  [/a|$/, "a$"],
  [/\p{Lu}|\x61/u, "aAB"],
  [/(?<name>a)+?b/, "a"],
  [/a*/, "abcAB1-( .|$"],
])("%s begins with %s", (regex, expected) => expect(firsts(regex)).toBe(expected));

test("an anchored alternative counts only at the start of a line", () => {
  expect(firsts(/^a|b/)).toBe("b");
  expect(firsts(/^a|b/, true)).toBe("ab");
});

test("finds a first alternative of one character", () => {
  const certain = (regexes) => regexes.map((regex) => membersOf(isCertain, regex));
  expect(certain([/a/, /[a|]|bc/, /\.|b/, /$/])).toEqual(["a", "a|", ".", "$"]);
  expect(certain([/ab|c/, /[a][b]/, /^/, /\b/, /a+/, /(?:)/])).toEqual(["", "", "", "", "", ""]);
});

test("reads any class as the engine does", () => {
  const items = ["a", "Z", "0", "-", "^", "_", "é", "{", "\\]", "\\\\", "\\d", "\\D", "\\s", "\\S", "\\w", "\\W"];
  const escapes = ["\\t", "\\b", "\\0", "\\x41", "\\u007e", "\\uffff", "\\u{61}", "\\p{Lu}", "\\P{L}", "\\101"];
  const body = fc.array(fc.constantFrom(...items, ...escapes), { maxLength: 4 }).map((parts) => parts.join(""));
  fc.assert(
    fc.property(body, fc.constantFrom("", "i", "u", "iu"), (source, flags) => {
      let regex;
      try {
        regex = RegExp(`[${source}]`, flags);
      } catch {
        fc.pre(false);
      }
      fc.pre(regex.unicode || !/\\[Ppu]\{/.test(source));
      const codes = Array.from({ length: 128 }, (_, code) => code);
      expect(codes.filter((code) => isCertain(regex, code))).toEqual(
        codes.filter((code) => regex.test(String.fromCharCode(code))),
      );
    }),
    { seed: 1, numRuns: 1000 },
  );
});

const { source } = fc.letrec((tie) => ({
  atom: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom("a", "b", "[ab]", "[^a]", "\\w", "\\(", "\\|", "[|]", ".", "\\1"),
    fc.tuple(fc.constantFrom("(", "(?:"), tie("source")).map(([open, inner]) => `${open}${inner})`),
  ),
  piece: fc.oneof(
    { maxDepth: 3 },
    fc
      .tuple(tie("atom"), fc.constantFrom("", "", "?", "*", "+", "{0,2}", "{2}", "*?", "+?"))
      .map((parts) => parts.join("")),
    fc.constantFrom("^", "$", "\\b", "\\B", "|"),
    fc.tuple(fc.constantFrom("(?=", "(?!", "(?<=", "(?<!"), tie("source")).map(([open, inner]) => `${open}${inner})`),
  ),
  source: fc.array(tie("piece"), { maxLength: 3 }).map((pieces) => pieces.join("")),
}));
const text = fc.string({ unit: fc.constantFrom(..."ab(| "), maxLength: 4 });

function matchAt(regex, line, at) {
  regex.lastIndex = at;
  return regex.exec(line)?.slice();
}

test("the shortcuts give what the expression gives", () => {
  fc.assert(
    fc.property(source, text, (pattern, line) => {
      const regex = new RegExp(pattern as string, "y");
      for (let at = 0; at <= line.length; at++) {
        const slot = (at < line.length ? line.charCodeAt(at) : LINE_END) + (at ? 0 : LINE_START);
        const match = matchAt(regex, line, at)?.[0];
        if (!isPossible(regex, slot)) expect(match).toBeUndefined();
        if (isCertain(regex, slot)) expect(match).toBe(line.charAt(at));
      }
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test("more text changes no match that did not read to the end", () => {
  fc.assert(
    fc.property(source, text, text, (pattern, line, more) => {
      const regex = new RegExp(pattern as string, "y");
      for (let at = 0; at <= line.length; at++) {
        if (!readsToEnd(patternOf(regex), line, at))
          expect(matchAt(regex, line + more, at)).toEqual(matchAt(regex, line, at));
      }
    }),
    { seed: 1, numRuns: 5000 },
  );
});

test.each([
  [/"[^"]*"/, '"a" b', false],
  [/"[^"]*"/, '"a b', true],
  [/a.*?;/, "a; b; c", false],
  [/a(?=\s*\()/, "a  b", false],
  [/a(?=\s*\()/, "a  ", true],
])("%s on %j reads to the end: %s", (regex, line, expected) =>
  expect(readsToEnd(patternOf(regex), line, 0)).toBe(expected),
);
