import { checkGrammar } from "./check-grammar";
import { failIn } from "./check-keys";
import { checkMarks, warnOfUnknownMarks } from "./check-marks";
import { checkNames } from "./check-names";
import type { Grammar } from "./language";
import { statesFromWordLists, type WordLists } from "./word-lists";

/**
 * Makes a language from a full grammar, or from word lists alone.
 *
 * @throws TypeError that names the state and the rule at fault.
 */
export function defineLanguage(definition: Grammar | WordLists): Grammar {
  const names = checkNames(definition);
  const { ignoreCase, wordCharacters } = definition;
  const grammar: Grammar =
    "states" in definition
      ? { ...definition, ...names }
      : {
          ...names,
          ignoreCase,
          wordCharacters,
          states: statesFromWordLists(definition, failIn(`the language "${names.name}"`)),
        };
  const rules = checkGrammar(grammar);
  checkMarks(rules);
  warnOfUnknownMarks(rules);
  return grammar;
}
