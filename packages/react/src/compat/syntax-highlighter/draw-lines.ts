import type { Line } from "@tintline/core";
import { equal } from "@tintline/core/internal";
import type { ReactNode } from "react";
import { createChildren, createElement } from "./create-element";
import { type RowExtras, type RowLayout, rowsOf } from "./rows";

interface DrawnLine {
  index: number;
  isLast: boolean;
  extras: RowExtras;
  content: ReactNode;
}

type DrawLines = (layout: RowLayout, lines: readonly Line[], extrasOf: (index: number) => RowExtras) => ReactNode[];

const isSame = (a: RowExtras, b: RowExtras): boolean => equal(a.props, b.props) && equal(a.numberStyle, b.numberStyle);

/**
 * Makes a function that draws one version of the code after another. A line that is as before gets the same elements,
 * which React skips. Props are compared by content, since apps write them in place.
 */
export function createLineDrawer(): DrawLines {
  let layout: RowLayout | undefined;
  let drawn: WeakMap<Line, DrawnLine>;

  return (next, lines, extrasOf) => {
    if (!layout || !equal(layout, next)) [layout, drawn] = [next, new WeakMap()];
    const current = layout;
    const { stylesheet, useInlineStyles, wrapLines } = current;
    const createAll = createChildren(stylesheet, useInlineStyles);
    return lines.map((line, index) => {
      const isLast = index === lines.length - 1;
      const extras = extrasOf(index);
      const old = drawn.get(line);
      if (old?.index === index && old.isLast === isLast && isSame(old.extras, extras)) return old.content;
      const nodes = rowsOf(current, line, index, isLast, extras);
      const content = wrapLines
        ? createElement({ node: nodes[0] as rendererNode, stylesheet, useInlineStyles, key: index })
        : createAll(nodes);
      drawn.set(line, { index, isLast, extras, content });
      return content;
    });
  };
}
