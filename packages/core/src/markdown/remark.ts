import { walk } from "./walk";

/** As much of an mdast node as is read here. */
interface MdastLike {
  type: string;
  meta?: string | null;
  data?: object;
  children?: MdastLike[];
}

/**
 * A remark plugin that copies each fence's meta to the property `metastring` of its `code` element.
 * MDX and rehype-raw drop the meta otherwise.
 */
export const remarkFenceMeta =
  () =>
  (tree: MdastLike): undefined => {
    walk(tree, (node) => {
      if (node.type === "code" && node.meta) {
        const { hProperties } = (node.data ?? {}) as { hProperties?: object };
        node.data = { ...node.data, hProperties: { ...hProperties, metastring: node.meta } };
      }
      return true;
    });
  };
