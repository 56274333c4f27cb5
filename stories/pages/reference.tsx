import type { MdastLike } from "@tintline/core/internal";
import type { PreComponent } from "@tintline/react/pre";
import { type ReactElement, type ReactNode, useMemo } from "react";
import { type Compiled, showTypes } from "../../packages/tools/src/twoslash/show-types";
import { createPagePre } from "./article";

/** A page after the remark plugins, with Twoslash's result for the code of each fence that asked for it. */
export interface BuiltPage {
  tree: MdastLike;
  types: Record<string, Compiled>;
}

function renderChildren({ children = [] }: MdastLike, Pre: PreComponent): ReactNode[] {
  return children.map((node, key) => {
    if (node.type === "text") return String(node.value);
    if (node.type !== "code") {
      const Tag = node.type === "heading" ? "h2" : node.type === "paragraph" ? "p" : Pre;
      return <Tag key={key}>{renderChildren(node, Pre)}</Tag>;
    }
    return (
      <Pre key={key}>
        <code className={`language-${node.lang}`} {...{ metastring: node.meta }}>
          {String(node.value)}
        </code>
      </Pre>
    );
  });
}

/** The part of the docs page that needs a build: tabs, files and type hovers. */
export function Reference({ tree, types }: BuiltPage): ReactElement {
  const Pre = useMemo(
    () => createPagePre({ titleFromComment: true, plugins: [showTypes((code) => types[code] as Compiled, true)] }),
    [types],
  );
  return <>{renderChildren(tree, Pre)}</>;
}
