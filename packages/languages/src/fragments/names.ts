import type { Match, Rule } from "@tintline/core";

/** Any word that is no number. */
export const NAME: Match = { word: /\D/ };
export const CAPITALISED: Match = { word: /[A-Z]/ };

/** Shorter names in capitals, such as `T` and `ID`, are more often types. */
export const constant: Rule = [{ word: /[A-Z][\dA-Z_]{2,}\b/ }, "constant"];
export const className: Rule = [CAPITALISED, "class-name"];
export const call: Rule = [NAME, "function", { before: /\(/ }];
/** A source for type arguments, up to three deep, and a bracket. They must balance: in `f<A<B>>(`, `A` is no function. */
export const GENERIC_CALL = "(?<! )<(?:[^();<>]|<(?:[^();<>]|<[^();<>]{0,80}>){0,80}>){0,80}>\\(";
export const boolean: Rule = ["true false", "boolean"];

// The name after a dot is never a keyword. A grammar's rule for the dot leaves the mark `dot`.
export const memberCall: Rule = [NAME, "function", { after: "dot", before: /\(/ }];
export const memberName: Rule = [{ word: /[^\dA-Z]/ }, "property-access", { after: "dot" }];
/** A dot before a name, the commonest kind. The tokenizer finds it by table, without running an expression. */
export const memberDot: Rule = [/\./, "punctuation", { before: /[A-Z_a-z]/, mark: "dot" }];
