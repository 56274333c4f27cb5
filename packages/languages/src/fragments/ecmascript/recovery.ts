import type { Rule } from "@tintline/core";

/** A declaration at the margin ends whatever an example has left open. */
export const newStatement: Rule = [/^(?=(?:const|let|var|function|import|export) )/, "", { pop: true }];

/** The end of a statement, or a bracket that belongs to a state further out. */
export const outerEnd: Rule = [/(?=[);\]}])/, "", { pop: true }];
