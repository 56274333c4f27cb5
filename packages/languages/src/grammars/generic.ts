import type { Grammar } from "@tintline/core";
import { blockComment } from "../fragments/comments";
import { escape, number } from "../fragments/literals";
import { call, className, constant, memberCall, memberName } from "../fragments/names";

/**
 * For code in a language that is not known: what most languages agree on. A wrong guess should spoil little,
 * so a quote counts only if its line closes it, and a comment marker only where it is unlikely to be an operator.
 */
const generic: Grammar = {
  name: "generic",
  states: {
    root: [
      [/(?<![:\w])\/\/.*/, "comment"],
      [/(?<!\S)#(?:[\s!#].*|$)/, "comment"],
      [/(?<!\S)--\s.*/, "comment"],
      [/(?<=^\s{0,80})(?:;+|%+)\s.*/, "comment"],
      // Not the `/*` of a path such as `src/*.c`.
      [/(?<![\w*.])\/\*/, "comment", blockComment[2]],
      [/<!--/, "comment", { until: /-->/ }],
      [/"""|'''/, "string", { until: /"""|'''/, remember: 0, recall: "same", push: [escape] }],
      [/"(?=(?:[^"\\]|\\.){0,999}")/, "string", { until: /"|$/, push: [escape] }],
      // Not an apostrophe, a prime or a lifetime.
      [/(?<![\w&])'(?=(?:[^'\\]|\\.){0,999}'(?!\w))/, "string", { until: /'|$/, push: [escape] }],
      [/`[^`]*`/, "string"],
      number,
      memberCall,
      memberName,
      ["true false True False TRUE FALSE", "boolean"],
      [
        `abstract and as async await begin break case catch class const continue def default defer do elif else elseif
        elsif end enum except export extends extern finally fn for foreach from fun func function if impl implements
        import in include interface let local loop match module mut namespace new nil None not null NULL or override
        package private proc protected pub public raise require return self static struct super switch then this throw
        trait try typedef unless until use using val var void when where while with yield`,
        "keyword",
      ],
      ["bool boolean byte char double float int long short string unsigned", "builtin"],
      call,
      constant,
      className,
      [/\$[A-Z_a-z]\w*/, "variable"],
      [/@[A-Z_a-z]\w*/, "decorator annotation function"],
      [/\.\.+/, "operator"],
      [/\./, "punctuation", { mark: "dot" }],
      [/[(),:;[\]{}]/, "punctuation"],
      [/[!%&*+/<=>?^|~-]/, "operator"],
    ],
  },
};

export default generic;
