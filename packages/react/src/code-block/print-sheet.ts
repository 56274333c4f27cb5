import { printCss } from "@tintline/core/internal";

/**
 * Gives a block with inline styles the rules for paper while the page is printed, for browsers in which no inline
 * style can ask for the medium. Unlike a `style` element, an adopted sheet passes every CSP.
 *
 * @returns A function that stops it.
 */
export function adoptWhilePrinting(element: Element): () => void {
  const view = element.ownerDocument.defaultView;
  function adopt(): void {
    const root = element.getRootNode() as Partial<DocumentOrShadowRoot>;
    if (!view || !root.adoptedStyleSheets) return;
    const classPrefix = /(?:^| )(\S*?)prism-code/.exec(element.parentElement?.className ?? "")?.[1] ?? "";
    const sheet = new view.CSSStyleSheet();
    sheet.replaceSync(printCss(view.CSS.escape(classPrefix)));
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
    function remove(): void {
      root.adoptedStyleSheets = root.adoptedStyleSheets?.filter((other) => other !== sheet);
    }
    view.addEventListener("afterprint", remove, { once: true });
  }
  view?.addEventListener("beforeprint", adopt);
  return () => view?.removeEventListener("beforeprint", adopt);
}
