import type { Rule } from "@tintline/core";

/** Any base, `_` between digits, an exponent and a suffix. The dot of `1..2` or `1.max()` is left alone. */
export const number: Rule = [
  /0x[\d.a-f_]*p[+-]?\w+|(?:\d[\d_]*(?:\.(?![._a-z])[\d_]*|\.(?=e[+-]?\d))?|\.\d[\d_]*)(?:e[+-])?\w*/i,
  "number",
];

export const escape: Rule = [/\\(?:x[\da-fA-F]{2}|u\{\w{1,8}\}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[0-7]{1,3}|.)/, "escape"];

// An unfinished string ends with its line, unless a backslash continues it.
export const doubleQuoted: Rule = [/"/, "string", { until: /"|(?<!\\)$/, push: [escape] }];
export const singleQuoted: Rule = [/'/, "string", { until: /'|(?<!\\)$/, push: [escape] }];
/** Most strings have no escape and end on their line, so they can be taken in one step. */
export const simpleString: Rule = [/"[^"\\]*"|'[^'\\]*'/, "string"];
