import { cloneElement, isValidElement, type ReactNode } from "react";

type Props = Record<string, unknown>;

interface Tags {
  type: unknown;
  style: unknown;
  start: string;
  end: string;
}

const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#x27;" };

const escape = (text: string): string =>
  /["&'<>]/.test(text) ? text.replace(/["&'<>]/g, (character) => ESCAPES[character] as string) : text;

function styleAttribute(style: unknown = {}): string | undefined {
  if (!style || typeof style !== "object") return undefined;
  const declarations: string[] = [];
  for (const [name, value] of Object.entries(style)) {
    if (value === undefined || value === "") continue;
    // React has rules of its own for numbers, variables and Microsoft's prefix.
    if (typeof value !== "string" || !/^(?!ms)[a-z]+$/i.test(name)) return undefined;
    declarations.push(`${name.replace(/[A-Z]/g, "-$&").toLowerCase()}:${escape(value.trim())}`);
  }
  return declarations.length ? ` style="${declarations.join(";")}"` : "";
}

function tagsOf(type: unknown, { className, style }: Props): Tags | undefined {
  const styled = styleAttribute(style);
  if (styled === undefined || (type !== "span" && type !== "div" && type !== "code")) return undefined;
  if (className !== undefined && typeof className !== "string") return undefined;
  const classed = className === undefined ? "" : ` class="${escape(className)}"`;
  return { type, style, start: `<${type}${classed}${styled}>`, end: `</${type}>` };
}

/**
 * Writes elements as React would. It gives up, with `undefined`, at anything but text in styled spans and divs.
 *
 * @param known The last tags for each class name. Tokens of a kind share their style, so these mostly fit again.
 */
function write(node: unknown, known: Map<unknown, Tags>): string | undefined {
  if (Array.isArray(node)) {
    let html = "";
    for (const child of node) {
      const piece = write(child, known);
      if (piece === undefined) return undefined;
      html += piece;
    }
    return html;
  }
  // Text among other children is left to React, which marks where each piece ends.
  if (!isValidElement<Props>(node)) return node === undefined || node === null || node === false ? "" : undefined;

  const { type, props } = node;
  for (const name in props) if (name !== "className" && name !== "style" && name !== "children") return undefined;
  const { className, style, children } = props;
  let tags = known.get(className);
  if (!tags || tags.style !== style || tags.type !== type) {
    if (!(tags = tagsOf(type, props))) return undefined;
    known.set(className, tags);
  }
  const isText = typeof children === "string" || typeof children === "number";
  const inner = isText ? escape(`${children}`) : write(children, known);
  return inner === undefined ? undefined : tags.start + inner + tags.end;
}

/**
 * The same block with its content as HTML, if that is as plain as the usual children function makes it.
 * React's server renderer keeps a dozen strings for each span, and would take twice as long to write the same bytes.
 */
export function asHtml(block: ReactNode): ReactNode {
  if (!isValidElement<Props>(block) || !["pre", "code", "div"].includes(block.type as string)) return block;
  const html = write(block.props.children, new Map());
  if (!html) return block;
  // In a `pre`, React reads the first character of a string, which makes the engine copy all of it once more.
  return cloneElement(block, { children: undefined, dangerouslySetInnerHTML: { __html: { toString: () => html } } });
}
