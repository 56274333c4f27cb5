import { useVirtualizer } from "@tanstack/react-virtual";
import { type Block, codeProps, sum } from "@tintline/core/internal";
import { type ReactElement, useCallback, useEffect, useReducer, useState } from "react";
import { chunkLines } from "../code-block/lines";
import { PAGE_LINES } from "./paged-document";
import { useEdgeKeys } from "./use-edge-keys";
import type { Pages } from "./use-pages";

/** What the server renders, and the browser until it has measured the block. */
const FIRST_PAGES = 2;

interface Props {
  block: Block;
  pages: Pages;
  hasFloatingButton: boolean;
}

/** A `code` element as tall as all the lines, which holds those in view. Its parent scrolls. */
export function VirtualCode({ block, pages, hasFloatingButton }: Props): ReactElement {
  const { document } = pages;
  const { lineCount } = document;
  const count = Math.ceil(lineCount / PAGE_LINES);
  const [element, setElement] = useState<HTMLElement | null>(null);
  const [lineHeight, setLineHeight] = useState(0);

  const linesIn = useCallback((page: number) => Math.min(PAGE_LINES, lineCount - page * PAGE_LINES), [lineCount]);
  const virtualizer = useVirtualizer({
    count,
    enabled: lineHeight > 0,
    getScrollElement: () => element?.parentElement ?? null,
    estimateSize: (page) => lineHeight * linesIn(page),
    // A page's height is remembered under its key, so a page that gains a line needs a new one.
    getItemKey: useCallback((page: number) => page * PAGE_LINES + linesIn(page), [linesIn]),
    overscan: 1,
  });

  useEffect(() => {
    if (!element) return;
    const style = getComputedStyle(element);
    setLineHeight(parseFloat(style.lineHeight) || 1.2 * parseFloat(style.fontSize) || 0);
    virtualizer.measure();
  }, [element, virtualizer]);

  useEdgeKeys(element?.parentElement, virtualizer);

  const items = virtualizer.getVirtualItems();
  const shown =
    items.length > 0
      ? items.map((item) => item.index)
      : Array.from({ length: Math.min(count, FIRST_PAGES) }, (_, page) => page);

  // Each render tokenizes one slice, and the browser has its turn before the next.
  const isReached = document.advance(shown.at(-1) ?? 0);
  const [, renderAgain] = useReducer((renders: number) => renders + 1, 0);
  useEffect(() => {
    if (isReached) return;
    const timer = setTimeout(renderAgain);
    return () => clearTimeout(timer);
  });

  const { left, textStart, right } = block.metrics;
  const textWidth = `${block.settings.wrap ? 0 : document.width}ch`;
  const props = codeProps(block, hasFloatingButton ? pages.linesOf(0)[0] : undefined);
  // Only a browser has items, and React sets styles there through the DOM, which a strict CSP allows.
  const size = items[0] && {
    boxSizing: "border-box" as const,
    height: virtualizer.getTotalSize(),
    paddingTop: items[0].start,
    // Otherwise the scrollbar would change with the lines in view.
    minWidth: `max(${sum("100%", left)},${sum(textStart, textWidth, right)})`,
    overflowAnchor: "none" as const,
  };

  return (
    <code {...props} style={size ? { ...props.style, ...size } : props.style} ref={setElement}>
      {shown.map((page) => (
        <span key={page} {...block.part("chunk")} data-index={page} ref={size && virtualizer.measureElement}>
          {chunkLines({
            block,
            lines: pages.linesOf(page),
            offset: page * PAGE_LINES,
            endsCode: page === count - 1,
          })}
        </span>
      ))}
    </code>
  );
}
