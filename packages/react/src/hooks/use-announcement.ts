import * as React from "react";

const UNSEEN = "position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)";

/** Has a screen reader say `text` whenever it changes. */
export function useAnnouncement(root: Element | null, text: string): void {
  const region = React.useRef<HTMLElement>(undefined);
  React.useEffect(() => {
    if (!root) return;
    const element = root.ownerDocument.createElement("div");
    element.setAttribute("role", "status");
    element.style.cssText = UNSEEN;
    // What is outside a modal dialog is not read.
    (root.closest("dialog,[role=dialog]") ?? root.ownerDocument.body).append(element);
    region.current = element;
    return () => element.remove();
  }, [root]);
  React.useEffect(() => region.current?.replaceChildren(text), [root, text]);
}
