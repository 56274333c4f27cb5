import type { Rule, State } from "@tintline/core";

/** Any base, `_` between digits, an exponent and a suffix. The dot of `1..2` or `1.max()` is left alone. */
export const number: Rule = [
  /0x[\d.a-f_]*p[+-]?\w+|(?:\d[\d_]*(?:\.(?![._a-z])[\d_]*|\.(?=e[+-]?\d))?|\.\d[\d_]*)(?:e[+-])?\w*/i,
  "number",
];

export const escape: Rule = [/\\(?:x[\da-fA-F]{2}|[Noux]\{[\w -]{1,80}\}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[0-7]{1,3}|.)/, "escape"];

/** A string whose delimiters are `string quote`. A state is cheaper than capture groups, if `push` takes text in runs. */
export const quoted = (opener: RegExp, until: RegExp, push: State = []): Rule => [
  opener,
  "string quote",
  { name: "string", scope: "string", mark: "string", until, push },
];

// An unfinished string ends with its line, unless a backslash continues it.
export const doubleQuoted: Rule = /* @__PURE__ */ quoted(/"/, /"|(?<!\\)$/, [escape, [/[^"\\]+/]]);
export const singleQuoted: Rule = /* @__PURE__ */ quoted(/'/, /'|(?<!\\)$/, [escape, [/[^'\\]+/]]);
