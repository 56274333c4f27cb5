import type { Grammar } from "../language/language";
import { compile, type CompiledGrammar, type CompiledState } from "./compile";
import { START_MARK } from "./constants";
import type { Scope } from "./scope";

/** One entry in the stack of states. Frames never change, so lines share the part of the stack they have in common. */
export interface Frame {
  readonly outerFrame: Frame | undefined;
  readonly state: CompiledState;
  readonly scope: Scope;
  readonly depth: number;
  readonly remembered: string;
  /** Where the embedded language stands. */
  readonly embedded: ScanState | undefined;
}

/** All that one line passes on to the next. */
export interface ScanState {
  readonly grammar: CompiledGrammar;
  readonly frame: Frame;
  readonly mark: number;
}

export function startState(source: Grammar, scope?: Scope, depth: number = 0): ScanState {
  const grammar = compile(source);
  return {
    grammar,
    frame: {
      outerFrame: undefined,
      state: grammar.root,
      scope: scope ?? grammar.scope,
      depth,
      remembered: "",
      embedded: undefined,
    },
    mark: START_MARK,
  };
}

/** Whether any text gives the same tokens after both. */
export function sameState(a: ScanState | undefined, b: ScanState | undefined): boolean {
  if (a?.mark !== b?.mark) return false;
  for (let x = a?.frame, y = b?.frame; x !== y; x = x.outerFrame, y = y.outerFrame) {
    if (
      !x ||
      x.state !== y?.state ||
      x.scope !== y.scope ||
      x.remembered !== y.remembered ||
      !sameState(x.embedded, y.embedded)
    ) {
      return false;
    }
  }
  return true;
}
