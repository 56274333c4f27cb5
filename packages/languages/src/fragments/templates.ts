import type { Grammar, Rule, RuleOptions, State } from "@tintline/core";
import { DELIMITER } from "./ecmascript/literals";

export const componentName: Rule = [/[A-Z][\w.-]*(?![^\s/>])/, "tag class-name", { after: "tag-start" }];

/** Code in braces, which themes colour as the language of `script`. */
export const braces = (script: Grammar, opener: RegExp = /\{/, options?: RuleOptions): Rule => [
  opener,
  DELIMITER,
  { scope: `interpolation embedded language-${script.name}`, until: /\}/, push: "root", ...options },
];

/**
 * A grammar for text with code in `braces`. Only the script's grammar knows which brace ends the code, so its states
 * are shared and not embedded. They call each other `root`; `template` is entered at the start, and never left.
 */
export const templateOf = (
  script: Grammar,
  states: { template: State; [name: string]: State },
): Pick<Grammar, "states" | "wordCharacters"> => ({
  wordCharacters: script.wordCharacters,
  states: {
    ...script.states,
    root: [[/(?:)/, "", { after: "start", mark: "start", push: "template" }], ...script.states.root],
    ...states,
  },
});
