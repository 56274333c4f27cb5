import { findLanguage } from "../language/find-language";
import type { Grammar, Languages } from "../language/language";
import { EMBED_DEPTH } from "../limits";
import { compile, type CompiledGrammar, type CompiledRule, type CompiledState, stateOf } from "./compile";
import { START_MARK } from "./constants";
import { embeddedScope, nestScope, type Scope } from "./scope";

/** One entry in the stack of states. Frames never change, so lines share the part of the stack they have in common. */
export interface Frame {
  readonly outer: Frame | undefined;
  readonly state: CompiledState;
  readonly scope: Scope;
  readonly depth: number;
  readonly remembered: string;
  /** The state of the embedded language. */
  readonly embedded: GrammarState | undefined;
}

/** The state that one line passes on to the next. */
export interface GrammarState {
  readonly grammar: CompiledGrammar;
  readonly frame: Frame;
  readonly mark: number;
}

export function startGrammar(source: Grammar, scope?: Scope, depth: number = 0): GrammarState {
  const grammar = compile(source);
  const frame: Frame = {
    outer: undefined,
    state: stateOf(grammar, "root"),
    scope: scope ?? grammar.scope,
    depth,
    remembered: "",
    embedded: undefined,
  };
  return { grammar, frame, mark: START_MARK };
}

/** A rule that enters a state, with the capture groups of its match if it needs them. */
export interface Opener {
  rule: CompiledRule;
  groups: string[] | undefined;
}

/** Makes the frame that a rule pushes onto `outer`. The rule's scope is nested in `within`. */
export function enter(
  outer: Frame,
  within: Scope,
  { rule, groups }: Opener,
  host: Grammar,
  languages: Languages | undefined,
): Frame {
  if (rule.lastWithin !== within) {
    rule.lastWithin = within;
    rule.lastEntered = rule.scope === "" ? within : nestScope(within, rule.scope);
  }
  const scope = rule.lastEntered as Scope;
  const depth = outer.depth + 1;
  let { remembered } = outer;
  let embedded: GrammarState | undefined;
  if (groups !== undefined) {
    const { remember, embed, namesEmbed } = rule.options;
    if (remember !== undefined) remembered = groups[remember] ?? "";
    const language = typeof embed === "number" ? findLanguage(groups[embed], languages, host.embeds, [host]) : embed;
    const grammar = language && "tokenize" in language ? namesEmbed && language.standIn : language;
    if (grammar)
      embedded = startGrammar(grammar, namesEmbed ? embeddedScope(scope, grammar.name) : scope, depth + EMBED_DEPTH);
  }
  return { outer, state: rule.push as CompiledState, scope, depth, remembered, embedded };
}

function sameFrames(a: Frame | undefined, b: Frame | undefined): boolean {
  if (a === b) return true;
  if (!a || !b) return false;
  return (
    a.state === b.state &&
    a.scope === b.scope &&
    a.remembered === b.remembered &&
    sameGrammarState(a.embedded, b.embedded) &&
    sameFrames(a.outer, b.outer)
  );
}

/** Whether every text gives the same tokens after both states. */
export const sameGrammarState = (a: GrammarState | undefined, b: GrammarState | undefined): boolean =>
  a?.mark === b?.mark && sameFrames(a?.frame, b?.frame);
