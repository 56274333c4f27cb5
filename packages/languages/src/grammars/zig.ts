import type { Grammar, State } from "@tintline/core";
import { character, constructorCall, declaredFunction, KEYWORD, lineComments, reference, symbols } from "../fragments/c-family";
import { escape, number, quoted } from "../fragments/literals";
import { boolean, call, constant, memberName } from "../fragments/names";

/** Integers come in every width, such as `u21`. */
const SIZED_TYPE = { word: /(?:[iu]\d+|f(?:16|32|64|80|128)|c_(?:char|u?(?:short|int|long|longlong)|longdouble))\b/ };

const keywords: State = [
  ["fn", "keyword storage", { mark: "function-keyword" }],
  ["and const enum error opaque or struct test union var", "keyword"],
  [
    "async await break catch continue defer else errdefer for if nosuspend orelse resume return suspend switch try while",
    "keyword control-flow",
    KEYWORD,
  ],
  [
    "addrspace align allowzero asm callconv comptime export extern inline linksection noalias noinline packed pub threadlocal unreachable usingnamespace volatile",
    "keyword modifier",
    KEYWORD,
  ],
  ["null undefined", "keyword null", KEYWORD],
  boolean,
  ["anyerror anyframe anyopaque anytype bool comptime_float comptime_int isize noreturn type usize void", "builtin"],
  [SIZED_TYPE, "builtin"],
];

const zig: Grammar = {
  name: "zig",
  aliases: ["zon"],
  states: {
    root: [
      ...lineComments,
      quoted(/"/, /"|$/, [escape]),
      // Each line of a multiline string begins with two backslashes.
      [/\\\\.*/, "string"],
      character,
      // A name in quotes.
      [/@"[^"]*"/],
      [/@\w+/, "function builtin-name", { mark: "function" }],
      [{ word: /[_a-z]/ }, "function", { after: "dot", before: /\(/ }],
      memberName,
      ...keywords,
      declaredFunction,
      constructorCall,
      call,
      constant,
      reference,
      // A pointer's target and an optional's value are no members.
      [/\.[*?]/, "operator", { mark: "value" }],
      [/:/, "operator type-mark", { mark: "operator" }],
      ...symbols,
      number,
    ],
  },
};

export default zig;
