import { useVirtualizer, type Virtualizer } from "@tanstack/react-virtual";
import { useCallback, useEffect, useState } from "react";
import { PAGE_LINES, type PagedDocument } from "./paged-document";
import { useEdgeKeys } from "./use-edge-keys";
import { isAtEnd, useHeldScrollbar } from "./use-held-scrollbar";
import { useSelectedPages } from "./use-whole-selection";

/** The width of a character in the usual monospace fonts, in ems. It only serves an estimate. */
const CHARACTER_WIDTH = 0.6;

/** What the height of a page is estimated from, until it has been rendered. */
interface TextMetrics {
  lineHeight: number;
  columns: number;
}

function measureText(element: HTMLElement): TextMetrics {
  const line = element.querySelector("[data-line]") ?? element;
  const style = getComputedStyle(line);
  const fontSize = parseFloat(style.fontSize);
  const width = line.clientWidth - parseFloat(style.paddingLeft) - parseFloat(style.paddingRight);
  const columns = Math.floor(width / (CHARACTER_WIDTH * fontSize));
  return { lineHeight: parseFloat(style.lineHeight) || 1.2 * fontSize || 0, columns: columns > 0 ? columns : Infinity };
}

export interface PageWindow {
  virtualizer: Virtualizer<HTMLElement, Element>;
  /** The pages in view, and those that hold the ends of the selection, each with the empty room above it. */
  slots: { page: number; gap: number }[];
  /** The last page in view. */
  lastPage: number;
  /** Whether pages keep their estimated heights for now. */
  isHeld: boolean;
  isHeldAtEnd: boolean;
}

/** Decides which pages are rendered, and where. It has none on a server, or before the block is measured. */
export function usePageWindow(element: HTMLElement | null, document: PagedDocument, wraps = false): PageWindow {
  const { lineCount } = document;
  const count = Math.ceil(lineCount / PAGE_LINES);
  const scroller = element?.parentElement ?? null;
  const [text, setText] = useState<TextMetrics>({ lineHeight: 0, columns: Infinity });
  const selectedPages = useSelectedPages(element);

  const linesIn = useCallback((page: number) => Math.min(PAGE_LINES, lineCount - page * PAGE_LINES), [lineCount]);
  const virtualizer = useVirtualizer({
    count,
    enabled: text.lineHeight > 0,
    getScrollElement: () => scroller,
    estimateSize: (page) => text.lineHeight * (wraps ? document.rowsOf(page, text.columns) : linesIn(page)),
    // A page's height is remembered under its key, so a page that gains a line needs a new one.
    getItemKey: useCallback((page: number) => page * PAGE_LINES + linesIn(page), [linesIn]),
    overscan: 1,
  });

  useEffect(() => {
    if (!element) return;
    setText(measureText(element));
    virtualizer.measure();
  }, [element, virtualizer, wraps]);

  useEdgeKeys(scroller, virtualizer);
  const scrollToEnd = useCallback(() => virtualizer.scrollToIndex(count - 1, { align: "end" }), [virtualizer, count]);
  const isHeld = useHeldScrollbar(scroller, scrollToEnd);

  const inView = virtualizer.getVirtualItems();
  const kept = inView.length > 0 ? selectedPages.flatMap((page) => virtualizer.measurementsCache[page] ?? []) : [];
  const items = [...new Map([...inView, ...kept].map((item) => [item.index, item])).values()];
  items.sort((a, b) => a.index - b.index);
  return {
    virtualizer,
    slots: items.map(({ index, start }, at) => ({ page: index, gap: start - (items[at - 1]?.end ?? 0) })),
    lastPage: inView.at(-1)?.index ?? 0,
    isHeld,
    isHeldAtEnd: isHeld && scroller !== null && isAtEnd(scroller),
  };
}
