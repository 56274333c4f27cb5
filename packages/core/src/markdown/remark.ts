import { keepMeta, type MdastLike } from "./mdast";
import { walk } from "./walk";

/**
 * A remark plugin that copies each fence's meta to the property `metastring` of its `code` element.
 * MDX and rehype-raw drop the meta otherwise.
 */
export const remarkFenceMeta =
  () =>
  (tree: MdastLike): undefined => {
    walk(tree, (node) => {
      keepMeta(node);
      return true;
    });
  };
