import type { Rule, State } from "@tintline/core";
import { blockComment, slashComment } from "../comments";
import { doubleQuoted, escape, number, singleQuoted } from "../literals";
import { VALUE } from "./marks";

const JSDOC_TYPE = / +\{(?!@)(?:[^*]|\*(?!\/)){1,200}?\}(?![^\s*])/;
const JSDOC_NAME = / +[^\s*=@{|}-][^\s*=@|}]*/;
const AFTER_NAMING_TAG = /(?<=@(?:param|prop|typedef|template|link|see|default)[^@]{0,220})/;
/** A tag, its type, and the name that some tags take. */
const JSDOC_TAG = RegExp(`(?<![^\\s*{])(@\\w+)\\b(${JSDOC_TYPE.source})?(${AFTER_NAMING_TAG.source}${JSDOC_NAME.source})?`);
/** Text up to the next tag or star, past the star at the margin. */
const JSDOC_TEXT = /.[^*@]*(?:\*(?!\/)[^*@]*)?/;

const jsdoc: Rule = [
  /\/\*\*(?!\/)/,
  "comment doc-comment",
  { until: /\*\//, push: [[JSDOC_TAG, ["keyword doc-tag", "doc-type", "doc-name"]], [JSDOC_TEXT]] },
];

const REFERENCE_DIRECTIVE = /(\/\/\/ *<)(reference)( [\w-]+=)("[^"]*")(.*)/;
const directive: Rule = [REFERENCE_DIRECTIVE, ["comment", "comment tag", "comment tag attr-name", "comment tag attr-value", "comment"]];

export const comments: State = [directive, slashComment, jsdoc, blockComment];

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
  [/\((?:\?(?:<?[!=]|[ims-]*:|<\w+>))?|[)|]/, "group"],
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
