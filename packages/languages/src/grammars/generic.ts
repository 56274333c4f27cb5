import type { Grammar, Rule } from "@tintline/core";
import { blockComment } from "../fragments/comments";
import { escape, number, quoted } from "../fragments/literals";
import { call, className, constant, memberCall, memberName } from "../fragments/names";

const CLOSED_DOUBLE_QUOTE = /"(?=(?:[^"\\]|\\.){0,999}")/;
/** Not an apostrophe, a prime or a lifetime. */
const CLOSED_SINGLE_QUOTE = /(?<![\w&])'(?=(?:[^'\\]|\\.){0,999}'(?!\w))/;

const keywords = (words: string, kind: string): Rule => [words, `keyword ${kind}`, { mark: "keyword" }];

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
      quoted(CLOSED_DOUBLE_QUOTE, /"|$/, [escape]),
      quoted(CLOSED_SINGLE_QUOTE, /'|$/, [escape]),
      [/`[^`]*`/, "string"],
      number,
      memberCall,
      memberName,
      ["true false True False TRUE FALSE", "boolean"],
      keywords(
        "await begin break case catch continue default defer do elif else elseif elsif end except finally for foreach if loop match raise return switch then throw try unless until when where while with yield",
        "control-flow",
      ),
      keywords(
        "class const def enum fn fun func function impl interface let local module namespace proc struct trait typedef val var void",
        "storage",
      ),
      keywords("abstract async extends extern implements mut override private protected pub public static", "modifier"),
      keywords("export from import include package require use using", "module"),
      keywords("and as in new not or", "word-operator"),
      keywords("self super this", "this"),
      keywords("nil None null NULL", "null"),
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
