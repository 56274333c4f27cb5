export type { MarkdownOptions } from "./fence";
export { type FenceMeta, parseFenceMeta } from "./fence-meta";
export { markdownItTintline } from "./markdown-it";
export { markedTintline } from "./marked";
export { rehypeTintline } from "./rehype";
export { remarkFenceMeta } from "./remark";
