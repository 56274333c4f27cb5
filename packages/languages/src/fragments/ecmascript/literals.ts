import type { Rule, State } from "@tintline/core";
import { blockComment, slashComment } from "../comments";
import { doubleQuoted, escape, number, singleQuoted } from "../literals";
import { VALUE } from "./marks";

/** A tag, its type in braces, and the name that some tags take. */
const JSDOC_TAG =
  /(?<![^\s*{])(@\w+)( +\{(?!@)(?:[^*]|\*(?!\/)){1,200}?\}(?![^\s*]))?((?<=@(?:param|prop|typedef|template|link|default)\w*(?: [^@]*)?) +[^\s*=@{|}-][^\s*=@|}]*)?/;

const jsdoc: Rule = [
  /\/\*\*(?!\/)/,
  "comment doc-comment",
  { until: /\*\//, push: [[/[^*@]+|\*(?!\/)[^*@]*/], [JSDOC_TAG, ["keyword doc-tag", "doc-type", "doc-name"]]] },
];

export const comments: State = [slashComment, jsdoc, blockComment];

export const DELIMITER = "interpolation-punctuation punctuation";

const template: State = [
  [/`/, "string quote", { pop: true, mark: "value" }],
  [/\$\{/, DELIMITER, { scope: "interpolation", until: /\}/, push: "root" }],
  [escape[0], "string escape"],
  [/[^$\\`]+|./, "string"],
];

const regexEscape: Rule = [/\\./, "escape"];

const regex: State = [
  [/(\/)(\w*)|$/, ["quote", "regex-flags"], { pop: true, mark: "regex" }],
  [/\\b|[$^]/i, "anchor"],
  [/\\[dsw]|\./i, "char-class"],
  regexEscape,
  [/\[/, "char-class", { until: /\]|$/, push: [regexEscape] }],
  [/\((?:\?(?:<?[!:=]|<\w+>))?|[)|]/, "group"],
  [/[*+?]|\{[\d,]+\}/, "quantifier"],
];

/** A brace may end a block or a value. After one, a blank on both sides means division. */
const REGEX_START = /(?<!<|\} (?=\/ ))\//;

export const literals: State = [
  number,
  doubleQuoted,
  singleQuoted,
  [/`/, "string quote", { scope: "template-string", push: template }],
  [REGEX_START, "regex quote", { notAfter: VALUE, scope: "regex", push: regex }],
];
