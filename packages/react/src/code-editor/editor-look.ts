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
    const { classPrefix = "" } = block.settings;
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
        const node = { tag: "span", props: block.lineProps(line), children: [...block.text(line), "\n"] };
        const kept = keepMetrics(node, line.types ? markedLine : layout.line, classPrefix);
        return { ...kept, children: [...block.gutter(line, number), ...kept.children] };
      },
    };
  }, [block]);
}
