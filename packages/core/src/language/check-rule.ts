import { LINE_START } from "../regex/slots";
import { IMPOSSIBLE, patternOf, verdictAt } from "../regex/pattern";
import { splitWords } from "../words";
import { aBoolean, aRegex, aString, checkKeys, type Expectation, type Fail, isRecord } from "./check-keys";
import { checkRegex, countGroups } from "./check-regex";
import type { Match, Rule, RuleOptions } from "./language";
import { findNonWord } from "./word-characters";

const isCount = (value: number, least: number): boolean => Number.isInteger(value) && value >= least;

const marks: Expectation = [
  (value) => typeof value === "string" && /^[\S ]+$/.test(value),
  "marks with spaces between them",
];

const OPTIONS: Record<keyof RuleOptions, Expectation> = {
  name: aString,
  after: marks,
  notAfter: marks,
  before: aRegex,
  mark: [(value) => typeof value === "string" && /^\S+$/.test(value), "one word"],
  pop: [(value) => value === true || isCount(value, 1), "true or a number of states"],
  push: [(value) => typeof value === "string" || Array.isArray(value), "a state's name or an array of rules"],
  until: aRegex,
  scope: aString,
  remember: [(value) => isCount(value, 0), "the number of a group"],
  recall: [(value) => value === "same" || value === "asLong", '"same" or "asLong"'],
  embed: [
    (value: unknown) => isCount(value as number, 1) || (isRecord(value) && "states" in value),
    "a grammar, or the number of a group from 1",
  ],
  namesEmbed: aBoolean,
  nextLine: aBoolean,
};

/** Returns the expression of the match, if it has one. */
function checkMatch(match: Match, wordCharacters: readonly string[], fail: Fail): RegExp | undefined {
  if (typeof match === "string") {
    if (!match.trim()) fail("the list of words is empty");
    for (const word of splitWords(match)) {
      const stray = findNonWord(word, wordCharacters);
      if (stray)
        fail(
          `"${word}" can never match, because "${stray}" is not in "wordCharacters". Add it, or use a regular expression`,
        );
    }
    return;
  }
  const regex = match instanceof RegExp ? match : match?.word;
  if (!(regex instanceof RegExp)) fail("the match must be a regular expression, a string of words, or { word: /…/ }");
  checkRegex(regex, fail);
  if (regex !== match) {
    checkKeys(match, { word: aRegex }, fail);
    const pattern = patternOf(regex);
    const mayGoBeyondAscii = /[^ -~]|\\[DPSWpux]|\[\^/.test(regex.source);
    if (
      !mayGoBeyondAscii &&
      wordCharacters.every((character) => verdictAt(pattern, LINE_START + character.charCodeAt(0)) === IMPOSSIBLE)
    ) {
      fail(`${regex} can never match, because it starts with nothing that is in "wordCharacters"`);
    }
  }
  return regex;
}

/** Checks all that can be told from a rule alone. */
export function checkRule(rule: Rule, wordCharacters: readonly string[], fail: Fail): void {
  if (!Array.isArray(rule) || rule.length > 3) fail("a rule is an array [match, types, options], or a state's name");
  const [match, types = "", options = {}]: Rule = rule;
  const regex = checkMatch(match, wordCharacters, fail);
  if (![types].flat().every((type) => typeof type === "string")) {
    fail('the types must be a string, or an array with one for each group. Write "" for none');
  }
  if (!isRecord(options as unknown)) fail("the options must be an object");
  checkKeys(options, OPTIONS, fail);
  for (const condition of [options.before, options.until]) if (condition) checkRegex(condition, fail);

  const groups = regex ? countGroups(regex) : 0;
  if (typeof types !== "string" && types.length > groups)
    fail(`it has types for ${types.length} groups, but the match has ${groups}`);
  for (const option of ["remember", "embed", "scope", "nextLine"] as const) {
    const value = options[option];
    if (value !== undefined && !options.push && !options.until) fail(`"${option}" needs "push" or "until"`);
    if (typeof value === "number" && value > groups)
      fail(`"${option}" names group ${value}, but the match has ${groups}`);
  }
}
