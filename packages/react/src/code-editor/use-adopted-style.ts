import * as React from "react";

/** It shows on a light theme and on a dark one, and lets the colours through. */
const SELECTION = "#4d8dff40";

/**
 * Adds the rules that no attribute can hold. Unlike a `style` element, an adopted sheet passes every CSP.
 * The browser's own selection colour would hide the highlighted text, and on macOS put no other in its place.
 */
export function useAdoptedStyle(ref: React.RefObject<HTMLTextAreaElement | null>, classPrefix: string): void {
  React.useEffect(() => {
    const root = ref.current?.getRootNode() as Partial<DocumentOrShadowRoot> | undefined;
    // A sheet must be made by the window that adopts it, which may be a frame's.
    const view = ref.current?.ownerDocument.defaultView;
    if (!root?.adoptedStyleSheets || !view) return;
    const sheet = new view.CSSStyleSheet();
    const input = CSS.escape(`${classPrefix}code-editor-input`);
    sheet.replaceSync(
      `:where(.${input})::selection{color:transparent;background:${SELECTION}}` +
        "[data-one-face] *{font-weight:inherit!important;font-style:inherit!important}",
    );
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
    return () => {
      root.adoptedStyleSheets = root.adoptedStyleSheets?.filter((other) => other !== sheet);
    };
  }, [ref, classPrefix]);
}
