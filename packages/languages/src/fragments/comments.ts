import type { Rule } from "@tintline/core";

export const slashComment: Rule = [/\/\/.*/, "comment"];
export const hashComment: Rule = [/#.*/, "comment"];
export const blockComment: Rule = [/\/\*/, "comment", { until: /\*\//, push: [[/[^*]+/]] }];
export const docComment: Rule = [
  /\/\*\*(?!\/)/,
  "comment doc-comment",
  { until: /\*\//, push: [[/[^*@]+|\*(?!\/)[^*@]*/], [/(?<![^\s*{])@\w+/, "keyword doc-tag", { name: "keyword" }]] },
];

/** The comments of JavaScript, Java and their kin. */
export const comments: Rule[] = [slashComment, docComment, blockComment];
