import type { Line } from "@tintline/core";
import * as React from "react";
import { createLineDrawer } from "./draw-lines";
import { COLUMN_STYLE, numberColumn } from "./number-column";
import { type RowExtras, type RowLayout, rowsOf } from "./rows";
import type { ClassesOf } from "./token-classes";
import type { Stylesheet, SyntaxHighlighterProps } from "./types";

interface Block {
  lines: readonly Line[];
  classesOf: ClassesOf;
  stylesheet: Stylesheet;
  useInlineStyles: boolean;
  /** The style of `CodeTag`, before its `white-space` is added. */
  codeStyle: React.CSSProperties | undefined;
}

function lineStyleOf(props: SyntaxHighlighterProps, { codeStyle }: Block, isNumbered: boolean): RowLayout["lineStyle"] {
  if (!props.wrapLongLines) return undefined;
  // Most of Prism's styles set `white-space: pre` on the code, which would keep the lines from wrapping.
  const wrapping = !props.codeTagProps && codeStyle?.whiteSpace === "pre" && { whiteSpace: "pre-wrap" };
  // A flex line needs an element around its tokens, which a renderer would not expect.
  const display = props.showLineNumbers && { display: isNumbered && !props.renderer ? "flex" : "block" };
  return wrapping || display ? { ...wrapping, ...display } : undefined;
}

/** What goes inside `CodeTag`: the lines, and before them the column of numbers if there is one. */
export function useContent(props: SyntaxHighlighterProps, block: Block): React.ReactNode[] {
  const { showLineNumbers, showInlineLineNumbers = true, lineProps, lineNumberStyle, renderer } = props;
  const { lines, classesOf, stylesheet, useInlineStyles, codeStyle } = block;
  const firstNumber = Number(props.startingLineNumber ?? 1);
  const isNumbered = Boolean(showLineNumbers && showInlineLineNumbers);
  const layout: RowLayout = {
    classesOf,
    stylesheet,
    useInlineStyles,
    firstNumber,
    digits: isNumbered ? String(firstNumber + lines.length - 1).length : 0,
    wrapLines: Boolean(props.wrapLongLines || (props.wrapLines ?? renderer)),
    lineStyle: lineStyleOf(props, block, isNumbered),
  };
  const numberStyleOf = (index: number): RowExtras["numberStyle"] =>
    typeof lineNumberStyle === "function" ? lineNumberStyle(firstNumber + index) : lineNumberStyle;
  const propsOf = (index: number): RowExtras["props"] =>
    typeof lineProps === "function" ? lineProps(firstNumber + index) : lineProps;
  const extrasOf = (index: number): RowExtras => ({
    props: layout.wrapLines ? propsOf(index) : undefined,
    numberStyle: isNumbered ? numberStyleOf(index) : undefined,
  });

  // The drawer only keeps work for reuse, so a discarded render does no harm.
  const drawLines = React.useMemo(createLineDrawer, []);
  const columnStyle = { ...codeStyle, ...(props.lineNumberContainerStyle ?? COLUMN_STYLE) };
  const column =
    Boolean(showLineNumbers) && !isNumbered && numberColumn(lines, firstNumber, columnStyle, numberStyleOf);
  if (!renderer) return [column, drawLines(layout, lines, extrasOf)];
  const rows = lines.flatMap((line, index) => rowsOf(layout, line, index, index === lines.length - 1, extrasOf(index)));
  return [column, renderer({ rows, stylesheet, useInlineStyles })];
}
