import { cached } from "../cached";
import type { Styler } from "../pipeline/look";
import { mergeProperties } from "../pipeline/merge-properties";
import type { Line, Properties } from "../token";
import type { Block } from "./block";
import { drawNode, type ElementNode, type OutputNode } from "./element";
import { hangingBy, INDENT_VARIABLE, indentOf } from "./indentation";
import type { Layout } from "./layout";
import { NOTED } from "./line-plugins";
import { ownStyle } from "./runs";
import { safeProperties } from "./safe-properties";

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

/** Lines of one kind share their props, which a writer then spells only once. */
export function createLineProps(styler: Styler, layout: Layout): Block["lineProps"] {
  const { plain } = styler;
  // The colour keeps out the stylesheet of another theme on the same page.
  const lineStyle = { ...layout.line, color: "inherit" };
  const plainLine: Properties = { className: styler.line().className, ...(plain && { style: lineStyle }) };

  function typedLine(types: string[]): Properties {
    const { style, ...props } = styler.line(Object.assign([], { types }));
    return plain ? { ...props, style: { ...lineStyle, ...layout.markedLine, ...ownStyle(style, plain) } } : props;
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
  const { styler, settings, part, gutter, text, lineProps } = block;
  const { digits, wrap, tabSize = 4 } = settings;
  const indented = new WeakMap<Properties, Map<number, Properties>>();

  function indentProps(indent: number, hasNote: boolean): Properties {
    if (!styler.plain) return { "data-indent": indent };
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

  function drawNote(note: string): ElementNode {
    const bubble = drawNode("span", part(styler.token({ types: ["code-note"] }), "code-note-text"), note);
    return drawNode("span", part({ role: "note" }, "code-note-row"), bubble);
  }

  return (line, number, ending, content = text(line)) => {
    const note = noteOf(line);
    const props = lineProps(line);
    const children = withEnding(content, ending);
    if (digits > 0 || line.types) children.unshift(...gutter(line, number));
    if (note) children.push(drawNote(String(note)));
    return { tag: "span", props: wrap || note ? withIndent(props, line, Boolean(note)) : props, children };
  };
}
