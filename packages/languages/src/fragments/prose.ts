import type { Rule } from "@tintline/core";

/** For languages whose strings span lines: the `'` of a stray `can't` opens none, unless its line goes on to close it. */
export const apostrophe: Rule = [/'(?<=[a-z]')(?=[a-z][^']*$)/i];
