import type { Line } from "@tintline/core";
import { splitWords } from "@tintline/core/internal";
import type { CSSProperties, HTMLProps } from "react";
import { inlinePropsOf } from "./stylesheet";
import { type ClassesOf, NO_CLASSES } from "./token-classes";
import type { Stylesheet } from "./types";

/** What all rows of a block have in common. */
export interface RowLayout {
  classesOf: ClassesOf;
  stylesheet: Stylesheet;
  useInlineStyles: boolean;
  firstNumber: number;
  /** The length of the largest line number, or 0 if the rows have none. */
  digits: number;
  /** Whether each line has an element around it. */
  wrapLines: boolean;
  /** The style of that element, below the app's. */
  lineStyle: CSSProperties | undefined;
}

/** What the app gives to one line. */
export interface RowExtras {
  props: HTMLProps<HTMLElement> | undefined;
  numberStyle: CSSProperties | undefined;
}

export const NUMBER_CLASS = "react-syntax-highlighter-line-number";

const span = (properties: rendererNode["properties"], children: rendererNode[]): rendererNode => ({
  type: "element",
  tagName: "span",
  properties,
  children,
});

/** Neighbours with the same classes become one node. */
function tokenNodes(line: Line, ending: string, classesOf: ClassesOf): rendererNode[] {
  const nodes: rendererNode[] = [];
  let openClasses: readonly string[] | undefined;
  let openText = { type: "text" as const, value: "" };
  function add(classes: readonly string[], value: string): void {
    if (classes === openClasses) {
      openText.value += value;
      return;
    }
    openClasses = classes;
    openText = { type: "text", value };
    // Renderers change their nodes in place, so each has its own array.
    nodes.push(span({ className: classes.slice() }, [openText]));
  }
  for (const token of line) if (!token.empty) add(classesOf(token.types), token.content);
  if (ending || nodes.length === 0) add(NO_CLASSES, ending);
  return nodes;
}

function numberNode(layout: RowLayout, number: number, given: CSSProperties | undefined): rendererNode {
  const className = ["comment", "linenumber", NUMBER_CLASS];
  const style: CSSProperties = {
    display: "inline-block",
    minWidth: `${layout.digits}.25em`,
    paddingRight: "1em",
    textAlign: "right",
    userSelect: "none",
    ...(layout.useInlineStyles && inlinePropsOf(layout.stylesheet, className).style),
    ...given,
  };
  return span({ key: `line-number--${number}`, className, style }, [{ type: "text", value: number }]);
}

/** A line's nodes, in the form that a `renderer` gets: one around the line, or else its number and tokens. */
export function rowsOf(
  layout: RowLayout,
  line: Line,
  index: number,
  isLast: boolean,
  { props, numberStyle }: RowExtras,
): rendererNode[] {
  const { digits, lineStyle } = layout;
  let nodes = tokenNodes(line, isLast ? "" : "\n", layout.classesOf);
  // In a flex line, each token would otherwise be a column.
  if (lineStyle?.display === "flex") nodes = [span({ className: [], style: { flex: 1, minWidth: 0 } }, nodes)];
  if (digits) nodes.unshift(numberNode(layout, layout.firstNumber + index, numberStyle));
  if (!layout.wrapLines) return nodes;
  const className = splitWords(props?.className || "");
  const style = (lineStyle ?? props?.style) && { style: { ...lineStyle, ...props?.style } };
  return [span({ ...props, className, ...style }, nodes)];
}
