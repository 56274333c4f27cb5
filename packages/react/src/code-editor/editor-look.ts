import type { Language, Line, Properties } from "@tintline/core";
import { type AddParts, EDITOR_PARTS, type ElementNode } from "@tintline/core/internal";
import { useMemo } from "react";
import { useLook } from "../code-block/look";
import type { ListingOptions } from "../code-block/types";
import { keepMetrics } from "./keep-metrics";

/** The props of every element of an editor. It keeps its identity while the code changes. */
export interface EditorLook {
  pre: Properties;
  code: Properties;
  /** The look of line numbers, which the placeholder shares. */
  muted: Properties;
  startLine: number;
  /** Adds the parts' classes to `base` and, with a theme, their styles. */
  part: AddParts<keyof typeof EDITOR_PARTS>;
  /** With no `number`, the line leaves the gutter empty. */
  line(line: Line, number?: number): ElementNode;
}

export function useEditorLook(options: ListingOptions, language: Language, lineCount: number): EditorLook {
  const block = useLook(options, language, lineCount);

  return useMemo(() => {
    const { styler, layout, startLine } = block;
    const { classPrefix = "", digits } = block.settings;
    const markedLine = { ...layout.line, ...layout.markedLine };
    const { className, style } = styler.token({ types: ["line-number"] });
    return {
      // The textarea is the stop for Tab.
      pre: { ...block.pre, tabIndex: undefined },
      code: block.code,
      muted: styler.plain ? { style: { color: style?.color as string, opacity: style?.opacity } } : { className },
      startLine,
      part: block.partsOf(EDITOR_PARTS),
      line(line, number) {
        const node = block.line(line, number ?? 0, "\n");
        const children = [node.children].flat();
        const gutter = children.splice(0, digits ? 1 : 0);
        const kept = keepMetrics({ ...node, children }, line.types ? markedLine : layout.line, classPrefix);
        return number === undefined ? kept : { ...kept, children: gutter.concat(kept.children) };
      },
    };
  }, [block]);
}
