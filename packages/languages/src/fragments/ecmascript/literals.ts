import type { Rule, State } from "@tintline/core";
import { blockComment, slashComment } from "../comments";
import { doubleQuoted, escape, singleQuoted } from "../literals";
import { VALUE } from "./marks";

/** A tag, its type, and the name that some tags take. */
const JSDOC_TAG = /(?<![^\s*{])(@\w+)( \{(?:(?!\*\/|@).){0,200}?\}(?!\S))?((?<=@(?:param|prop|link)[^@]{0,200}) [^\s*=}]+)?/;
/** Text up to the next tag or star, past the star at the margin. */
const JSDOC_TEXT = /.[^*@]*(?:\*(?!\/)[^*@]*)?/;

const jsdoc: Rule = [
  /\/\*\*(?!\/)/,
  "comment doc-comment",
  { until: /\*\//, push: [[JSDOC_TAG, ["keyword doc-tag", "doc-type", "doc-name"]], [JSDOC_TEXT]] },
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
  regexEscape,
  [/\[/, "char-class", { until: /\]|$/, push: [regexEscape] }],
  [/\(\?.|[()|]/, "group"],
  [/[*+?]|\{[\d,]+\}/, "quantifier"],
];

/** A brace may end a block or a value. After one, a blank on both sides means division. */
const REGEX_START = /(?<!<|\} (?=\/ ))\//;

const NUMBER = /(?:\d[\d_]*\.?|\.\d)[\d_]*(?:[Ee][+-])?\w*/;

export const literals: State = [
  [NUMBER, "number"],
  doubleQuoted,
  singleQuoted,
  [/`/, "string quote", { scope: "template-string", push: template }],
  [REGEX_START, "regex quote", { notAfter: VALUE, scope: "regex", push: regex }],
];
