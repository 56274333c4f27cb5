import { type OutputNode, textProperties } from "@tintline/core/internal";

function toDom(node: OutputNode, page: Document): Node | string {
  if (typeof node === "string") return node;
  const element = page.createElement(node.tag);
  for (const [name, value] of textProperties(node.props)) {
    // A strict CSP refuses the attribute, but not the property.
    if (name === "style") element.style.cssText = value;
    else element.setAttribute(name === "className" ? "class" : name, value);
  }
  for (const child of [node.children].flat()) element.append(toDom(child, page));
  return element;
}

/**
 * Shows `nodes` in the place of an element of React's, without React.
 *
 * @returns A function that undoes it.
 */
export function showCopy(element: HTMLElement, nodes: OutputNode[]): () => void {
  const copy = toDom({ tag: "span", props: { style: { display: "block" } }, children: nodes }, element.ownerDocument);
  const { display } = element.style;
  element.after(copy);
  element.style.display = "none";
  return () => {
    (copy as Element).remove();
    element.style.display = display;
    if (element.style.length === 0) element.removeAttribute("style");
  };
}
