import type { Rule } from "@tintline/core";

export const slashComment: Rule = [/\/\/.*/, "comment"];
export const hashComment: Rule = [/#.*/, "comment"];
export const blockComment: Rule = [/\/\*/, "comment", { until: /\*\//, push: [[/[^*]+/]] }];
/** The tags of Javadoc and its kin, and the name that `@param` takes. */
export const docTags: Rule[] = [
  [/(@param)( +\w+)/, ["keyword doc-tag", "doc-name"], { name: "keyword" }],
  [/(?<![^\s*{])@\w+/, "keyword doc-tag", { name: "keyword" }],
];
export const docComment: Rule = [/\/\*\*(?!\/)/, "comment doc-comment", { until: /\*\//, push: [[/[^*@]+|\*(?!\/)[^*@]*/], ...docTags] }];

/** The comments of JavaScript, Java and their kin. */
export const comments: Rule[] = [slashComment, docComment, blockComment];
