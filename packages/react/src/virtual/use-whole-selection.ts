import { useEffect, useState } from "react";
import { type CopySource, wholeSelection } from "./copy-selection";

/** One selection may reach over several blocks, and the first to hear of the copy writes it for all. */
const mounted = /* @__PURE__ */ new Set<CopySource>();

/** Chromium keeps a selection for each shadow root. */
const selectionAt = (element: Element): Selection | null =>
  (element.getRootNode() as Partial<Document>).getSelection?.() ?? element.ownerDocument.getSelection();

function pageAround(element: Element, node: Node | null | undefined): number[] {
  const page = [...element.children].find((child) => child.contains(node ?? null));
  return page ? [Number(page.getAttribute("data-index"))] : [];
}

/** The pages on which the selection begins and ends. They must stay rendered, or it would shrink as they scroll away. */
export function useSelectedPages(element: HTMLElement | null): number[] {
  const [pages, setPages] = useState<number[]>([]);
  useEffect(() => {
    if (!element) return;
    const onChange = (): void => {
      const { anchorNode, focusNode } = selectionAt(element) ?? {};
      const next = [anchorNode, focusNode].flatMap((node) => pageAround(element, node));
      setPages((old) => (old.join() === next.join() ? old : next));
    };
    element.ownerDocument.addEventListener("selectionchange", onChange);
    return () => element.ownerDocument.removeEventListener("selectionchange", onChange);
  }, [element]);
  return pages;
}

/** Copies the lines of a selection that are not rendered, too. */
export function useWholeCopy(source: CopySource | null): void {
  useEffect(() => {
    if (!source) return;
    const { element } = source;
    const onCopy = (event: ClipboardEvent): void => {
      const selection = selectionAt(element);
      const isInField = (event.target as Element).matches?.("input,textarea");
      if (event.defaultPrevented || isInField || !selection) return;
      const onThisPage = [...mounted].filter((block) => block.element.ownerDocument === element.ownerDocument);
      const text = wholeSelection(selection, onThisPage);
      if (text === undefined) return;
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    };
    mounted.add(source);
    element.ownerDocument.addEventListener("copy", onCopy);
    return () => {
      mounted.delete(source);
      element.ownerDocument.removeEventListener("copy", onCopy);
    };
  }, [source]);
}
