import { cached } from "../cached";
import { mergeProperties } from "../pipeline/merge-properties";
import type { Line, Properties } from "../token";
import { additionOf } from "./additions";
import type { Block } from "./block";
import type { ElementNode, OutputNode } from "./element";
import { hangingBy, INDENT_VARIABLE, indentOf, withUnbrokenIndent } from "./indentation";
import { NOTED } from "./line-plugins";
import { inVariables } from "./parts/part";
import { ownStyle } from "./runs";
import { safeProperties } from "./safe-properties";

/** What a component may put in place of a line's usual pieces. */
export interface LineExtras {
  /** In place of the coloured text. */
  content?: OutputNode[];
  /** In place of the number in the gutter. */
  shownNumber?: string;
  /** What a screen reader says in place of the sign. */
  signLabel?: string;
}

const noteOf = ({ types, properties }: Line): unknown => (types?.includes(NOTED) ? properties?.note : undefined);

/** The props that plugins gave to a line's element, if there are any. */
export function givenProps(line: Line): Properties | undefined {
  if (!line.properties || Object.keys(line.properties).length === 0) return;
  return safeProperties(noteOf(line) ? { ...line.properties, note: undefined } : line.properties);
}

/** Adds the line break to the nodes of a line. */
export function withEnding(children: OutputNode[], ending: string): OutputNode[] {
  const last = children.at(-1);
  if (typeof last === "string") children[children.length - 1] = last + ending;
  else if (ending) children.push(ending);
  return children;
}

/** The type `line-inserted` as the attribute `data-inserted`, and so on. */
const stateOf = (types: string[]): Properties =>
  Object.fromEntries(types.filter((type) => /^line-[a-z-]+$/.test(type)).map((type) => [`data${type.slice(4)}`, ""]));

/** Lines of one kind share their props, which a writer then spells only once. */
export function createLineProps({
  styler,
  isInline,
  part,
}: Pick<Block, "styler" | "isInline" | "part">): Block["lineProps"] {
  const plainLine = part("line");

  function typedLine(types: string[]): Properties {
    const { className, style, ...props } = styler.line(Object.assign([], { types }));
    const marks = ownStyle(style, styler.plain);
    return part("line", {
      ...props,
      ...stateOf(types),
      // The part has the class that all lines share.
      className: className.slice(styler.line().className.length).trim(),
      style: styler.plain && (isInline ? marks : inVariables("line", marks)),
    });
  }

  // Lines with the same marks usually come in stretches.
  let last = { key: undefined as string | undefined, props: plainLine };
  return (line) => {
    if (!line.types) return plainLine;
    const key = line.types.join(" ");
    if (key !== last.key) last = { key, props: typedLine(line.types) };
    const given = givenProps(line);
    return given ? mergeProperties(last.props, given) : last.props;
  };
}

/** Puts a line together: its gutter, its text and its note. */
export function createLineMaker(block: Omit<Block, "line">): Block["line"] {
  const { isInline, settings, part, gutter, text, lineProps } = block;
  const { digits, wrap, tabSize = 4 } = settings;
  const indented = new WeakMap<Properties, Map<number, Properties>>();

  function indentProps(indent: number, hasNote: boolean): Properties {
    if (!isInline) return { "data-indent": indent };
    const columns = `${indent}ch`;
    return {
      style: { ...(wrap && { textIndent: hangingBy(columns) }), ...(hasNote && { [INDENT_VARIABLE]: columns }) },
    };
  }

  function withIndent(props: Properties, line: Line, hasNote: boolean): Properties {
    const indent = indentOf(line, tabSize);
    if (indent === 0) return props;
    const byIndent = cached(indented, props, () => new Map());
    return cached(byIndent, indent, () => mergeProperties(props, indentProps(indent, hasNote)));
  }

  function drawNote(note: unknown): ElementNode {
    const isElement = typeof note === "object";
    const content = isElement ? { children: "", hostChildren: note } : { children: String(note) };
    return {
      tag: "span",
      // The key keeps the state of an app's element while the line before it grows.
      key: "note",
      props: part("noteRow", { role: "note", "data-element": isElement ? "" : undefined }),
      children: [{ tag: "span", props: part("note"), ...content }],
    };
  }

  return (line, number, ending, extras) => {
    const note = noteOf(line);
    const shared = lineProps(line);
    const props = wrap || note ? withIndent(shared, line, Boolean(note)) : shared;
    const children = withEnding(
      extras?.content ?? text(wrap ? withUnbrokenIndent(line, tabSize, part("indent")) : line),
      ending,
    );
    if (digits > 0 || line.types) children.unshift(...gutter(line, extras?.shownNumber ?? number, extras?.signLabel));
    if (line.properties) children.push(...(additionOf(line.properties)?.(block) ?? []));
    if (note) children.push(drawNote(note));
    return { tag: "span", props, children, line: "data-line" in props ? undefined : number };
  };
}
