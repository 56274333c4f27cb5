import type { Grammar, Rule, State } from "@tintline/core";
import { slashComment } from "../fragments/comments";
import { NAME } from "../fragments/names";
import { stylesheet } from "../fragments/stylesheet";

const INTERPOLATED_PROPERTY = /(?=[\w-]*#\{[^{}]{0,80}\}(?:[\w-]|#\{[^{}]{0,80}\}){0,80}:(?:\s|$))/;

/** Docs show calls and a module's variables by themselves. No selector has a bracket right after a name, or a `$`. */
const BARE_EXPRESSION = /(?=[a-z][\w-]*(?:\(|\.\$|\.[\w-]+\())/i;

const variable: Rule = [/\$(?!=)[\w\u0080-\uffff-]*/, "variable"];

const interpolation: Rule = [/#\{/, "interpolation-punctuation punctuation", { scope: "interpolation", until: /\}/, push: "value" }];

const value: State = [
  slashComment,
  interpolation,
  variable,
  [NAME, "receiver", { before: /(?<! )\.[$a-z]/, mark: "plain" }],
  // Both parts of the name in `var(--#{$prefix}gap)`.
  [/--(?=#)|(?<=--#\{[$\w-]{1,40}\})[\w-]+/, "variable reference"],
  // The key of a map, but not the feature in `@media (min-width: 0)`.
  [{ word: /(?<!@[^;]{1,80})\D/ }, "property field", { after: "punctuation", before: /:/, mark: "property" }],
  // Unlike an address, a variable or a call begins an expression.
  ["url", "function", { before: /\((?:\$|[\w.-]+\()/ }],
  [/[!<=>]=|(?<!\d)%|&/, "operator"],
  [/\.\.\.|\.(?!\d)/, "punctuation"],
  ["true false", "boolean"],
  ["null and not or", "keyword", { before: /(?!:)/ }],
];

const interpolatedProperty: State = [
  interpolation,
  [/[\w-]+/, "property definition"],
  [/:/, "punctuation key-mark", { pop: true, push: "value", mark: "punctuation" }],
];

/** An at-rule of Sass, in which `keywords` have a meaning. What follows it is code, so it gets no `atrule` scope. */
const directive = (names: RegExp, keywords: string): Rule => [
  RegExp(`@(?:${names.source})(?![\\w-])`),
  "atrule rule keyword",
  { push: [[keywords, "keyword", { before: /(?!:)/ }], "value"] },
];

const scss: Grammar = {
  name: "scss",
  ...stylesheet({
    root: [
      slashComment,
      [variable[0], "variable", { push: "value" }],
      [/@extend\b/, "atrule rule keyword"],
      [
        /@(?:function|include|mixin)\b/,
        "atrule rule keyword",
        {
          mark: "mixin",
          push: [
            [/([\w-]+)(\.)/, ["receiver", "punctuation"], { after: "mixin", mark: "mixin" }],
            [/[\w-]+/, "function mixin", { after: "mixin", mark: "function" }],
            ["using", "keyword"],
            "value",
          ],
        },
      ],
      directive(/forward|use/, "as hide show with"),
      directive(/content|debug|each|else|error|for|if|return|warn|while/, "from if in through to"),
      [BARE_EXPRESSION, "", { push: [[/$(?<![(,]\s*)/, "", { pop: true }], "value"] }],
      [INTERPOLATED_PROPERTY, "", { push: interpolatedProperty }],
    ],
    selector: [
      [/(?<!:)\/\/.*/, "comment"],
      interpolation,
      // The rest of a name that an interpolation or the parent selector began.
      [/(?<=[&}])[\w-]+|\.(?=#)/, "class"],
      [/%[a-z_][\w-]*/i, "class"],
      [/![a-z]+/, "important"],
    ],
    value,
    text: [interpolation],
  }),
};

export default scss;
