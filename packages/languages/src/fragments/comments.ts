import type { Rule } from "@tintline/core";

export const slashComment: Rule = [/\/\/.*/, "comment"];
export const hashComment: Rule = [/#.*/, "comment"];
export const blockComment: Rule = [/\/\*/, "comment", { until: /\*\//, push: [[/[^*]+/]] }];
/** Text up to the next tag or star. */
export const DOC_TEXT = /[^*@\\]+|\*(?!\/)[^*@\\]*/;
/** The tags of Javadoc and Doxygen, and the name that `@param` takes. */
export const docTags: Rule[] = [
  [/([@\\]param)( +\w+)/, ["keyword doc-tag", "doc-name"], { name: "keyword" }],
  [/(?<![^\s*{])(?:@\w+|\\[a-z]{3,})/, "keyword doc-tag", { name: "keyword" }],
];
export const docComment: Rule = [/\/\*\*(?!\/)/, "comment doc-comment", { until: /\*\//, push: [[DOC_TEXT], ...docTags] }];

/** The comments of JavaScript, Java and their kin. */
export const comments: Rule[] = [slashComment, docComment, blockComment];
