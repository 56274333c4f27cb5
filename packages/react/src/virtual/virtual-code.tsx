import { type Block, codeProps, sum } from "@tintline/core/internal";
import { type CSSProperties, type ReactElement, useEffect, useMemo, useReducer, useState } from "react";
import { chunkLines } from "../code-block/chunk";
import { PAGE_LINES } from "./paged-document";
import { usePageWindow } from "./use-page-window";
import type { Pages } from "./use-pages";
import { useReveal } from "./use-reveal";
import { useWholeCopy } from "./use-whole-selection";

/** What the server renders, and the browser until it has measured the block. */
const FIRST_PAGES = 2;

/** Pages that are not measured may be taller than their room. At the bottom of the block, they overflow upwards. */
const HELD: CSSProperties = { overflowY: "clip" };
const HELD_AT_END: CSSProperties = { display: "flex", flexDirection: "column", justifyContent: "flex-end" };

interface Props {
  block: Block;
  pages: Pages;
  hasFloatingButton: boolean;
}

/** A `code` element as tall as all the lines, which holds those in view. Its parent scrolls. */
export function VirtualCode({ block, pages, hasFloatingButton }: Props): ReactElement {
  const { document, textsOf } = pages;
  const { lineCount } = document;
  const { startLine = 1, wrap } = block.settings;
  const count = Math.ceil(lineCount / PAGE_LINES);
  const [element, setElement] = useState<HTMLElement | null>(null);
  const { virtualizer, slots, lastPage, isHeld, isHeldAtEnd } = usePageWindow(element, document, wrap);
  useReveal(element, virtualizer, startLine);
  useWholeCopy(
    useMemo(() => element && { element, startLine, lineCount, textsOf }, [element, startLine, lineCount, textsOf]),
  );

  const isMeasured = slots.length > 0;
  const shown = isMeasured
    ? slots
    : Array.from({ length: Math.min(count, FIRST_PAGES) }, (_, page) => ({ page, gap: 0 }));

  // Each render tokenizes one slice, and the browser has its turn before the next.
  const isReached = document.advance(isMeasured ? lastPage : shown.length - 1);
  const [, renderAgain] = useReducer((renders: number) => renders + 1, 0);
  useEffect(() => {
    if (isReached) return;
    const timer = setTimeout(renderAgain);
    return () => clearTimeout(timer);
  });

  const { left, textStart, right } = block.metrics;
  const textWidth = `${wrap ? 0 : document.width}ch`;
  const props = codeProps(block, hasFloatingButton ? pages.linesOf(0)[0] : undefined);
  // Only a browser measures, and React sets styles there through the DOM, which a strict CSP allows.
  const size: CSSProperties = {
    boxSizing: "border-box",
    height: virtualizer.getTotalSize(),
    paddingTop: shown[0]?.gap,
    // Otherwise the scrollbar would change with the lines in view.
    minWidth: `max(${sum("100%", left)},${sum(textStart, textWidth, right)})`,
    overflowAnchor: "none",
    ...(isHeld && HELD),
    ...(isHeldAtEnd && HELD_AT_END),
  };

  return (
    <code
      {...props}
      style={isMeasured ? { ...props.style, ...size } : props.style}
      data-first={startLine}
      data-last={startLine + lineCount - 1}
      ref={setElement}
    >
      {shown.map(({ page, gap }, at) => (
        <span
          key={page}
          {...block.part("chunk", at > 0 && gap > 0 ? { style: { marginTop: gap } } : undefined)}
          data-index={page}
          ref={isMeasured && !isHeld ? virtualizer.measureElement : undefined}
        >
          {chunkLines({ block, lines: pages.linesOf(page), offset: page * PAGE_LINES, endsCode: page === count - 1 })}
        </span>
      ))}
    </code>
  );
}
