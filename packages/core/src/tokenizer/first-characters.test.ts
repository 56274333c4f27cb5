import fc from "fast-check";
import { expect, test } from "vitest";
import { LINE_END, LINE_START } from "./constants";
import { firstCharacters, leadingCharacter } from "./first-characters";
import { compilePattern, matchEnd, verdictAt } from "./pattern";

const firsts = (regex, atLineStart = false) =>
  [..."abcAB1-( ", ""]
    .filter((character) => firstCharacters(regex, atLineStart).test(character))
    .map((each) => each || "$")
    .join("");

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
  [/a*/, "abcAB1-( $"],
])("%s begins with %s", (regex, expected) => expect(firsts(regex)).toBe(expected));

test("an anchored alternative counts only at the start of a line", () => {
  expect(firsts(/^a|b/)).toBe("b");
  expect(firsts(/^a|b/, true)).toBe("ab");
});

test("finds a first alternative of one character", () => {
  const leading = (regexes) => regexes.map((regex) => leadingCharacter(regex).source).join(" ");
  expect(leading([/a/, /[a|]|bc/, /\.|b/, /$/])).toBe("a [a|] \\. $");
  expect(leading([/ab|c/, /[a][b]/, /^/, /\b/, /a+/, /(?:)/])).toBe("[] [] [] [] [] []");
});

test("the shortcuts give what the expression gives", () => {
  const { source } = fc.letrec((tie) => ({
    atom: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom("a", "b", "[ab]", "[^a]", "\\w", "\\(", "\\|", "[|]", ".", "\\1"),
      fc.tuple(fc.constantFrom("(", "(?:"), tie("source")).map(([open, inner]) => `${open}${inner})`),
    ),
    piece: fc.oneof(
      { maxDepth: 3 },
      fc
        .tuple(tie("atom"), fc.constantFrom("", "", "?", "*", "+", "{0,2}", "{2}", "*?"))
        .map((parts) => parts.join("")),
      fc.constantFrom("^", "$", "\\b", "|"),
      fc.tuple(fc.constantFrom("(?=", "(?!", "(?<=", "(?<!"), tie("source")).map(([open, inner]) => `${open}${inner})`),
    ),
    source: fc.array(tie("piece"), { maxLength: 3 }).map((pieces) => pieces.join("")),
  }));
  const text = fc.string({ unit: fc.constantFrom(..."ab(| "), maxLength: 4 });
  fc.assert(
    fc.property(source, text, (pattern, line) => {
      const regex = new RegExp(pattern as string, "y");
      const compiled = compilePattern(regex);
      for (let at = 0; at <= line.length; at++) {
        regex.lastIndex = at;
        const slot = (at < line.length ? line.charCodeAt(at) : LINE_END) + (at ? 0 : LINE_START);
        const end = verdictAt(compiled, slot) ? matchEnd(compiled, line, at, slot) : -1;
        expect(end).toBe(regex.test(line) ? regex.lastIndex : -1);
      }
    }),
    { seed: 1, numRuns: 3000 },
  );
});
