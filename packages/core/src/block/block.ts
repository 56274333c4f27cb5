import type { Language } from "../language/language";
import { definePlugin } from "../pipeline/define-plugin";
import type { Styler } from "../pipeline/look";
import { mergeProperties } from "../pipeline/merge-properties";
import type { Plugin } from "../pipeline/plugin";
import { getStyler } from "../pipeline/styler";
import { withMarkStyles } from "../plugins/mark-styles";
import type { ResolvedStyle, Theme } from "../theme/theme";
import type { Line, Properties, Token } from "../token";
import { type ElementNode, NO_PROPS, type OutputNode } from "./element";
import { groupRanges, type RenderTokens } from "./group-ranges";
import { gutterOf, type Layout, layoutOf } from "./layout";
import { type AddParts, createPartAdder, type PartName, PARTS, type PartTable } from "./parts";
import { ownStyle, runMakerOf } from "./runs";
import { safeProperties } from "./safe-properties";

export interface BlockSettings {
  /** The name in the `language-x` class. */
  label: string;
  classPrefix?: string;
  /** From `numberDigits`. */
  digits: number;
  wrap?: boolean;
  tabSize?: number;
}

/** The props and nodes of `<pre><code>lines</code></pre>`, and of what goes around it. It holds no code. */
export interface Block {
  settings: BlockSettings;
  styler: Styler;
  layout: Layout;
  frame: Properties;
  title: Properties;
  pre: Properties;
  code: Properties;
  /** Adds the classes of shared parts to `base` and, with a theme, their styles. */
  part: AddParts<PartName>;
  /** The same for the parts of one component. `toCss` must write their table too. */
  partsOf<Name extends string>(table: PartTable<Name>): AddParts<Name>;
  /** @param ending The line's break is text inside its element: it keeps a blank line's height, and is copied. */
  line(line: Line, number: number, ending: "\n" | ""): ElementNode;
  /** The props of a line's element, for a component that puts its lines together by itself. */
  lineProps(line: Line): Properties;
  /** The coloured text of a line, with its ranges. */
  text(tokens: readonly Token[]): OutputNode[];
}

const blockStyles = /* @__PURE__ */ definePlugin({ theme: withMarkStyles });

/** Adds the default styles of a block to the theme, also for marks that users' own plugins set. */
export const withBlockStyles = (plugins: readonly Plugin[] = []): Plugin[] => [...plugins, blockStyles];

export const getBlockStyler = (
  theme: Theme | null,
  language: Language,
  plugins: readonly Plugin[] = [],
  classPrefix?: string,
): Styler => getStyler(theme, language, withBlockStyles(plugins), classPrefix);

/** What tells a stylesheet the settings, where there is no style attribute to hold them. */
export const layoutAttributes = ({ digits, wrap, tabSize }: BlockSettings): Properties => ({
  ...(digits > 0 && { "data-digits": digits }),
  ...(wrap && { "data-wrap": "" }),
  ...(tabSize !== undefined && { "data-tab-size": tabSize }),
});

/** A number that a stylesheet shows, so that it is no part of the text. */
export const drawnNumber = (number: number, className?: string): ElementNode => ({
  tag: "span",
  props: { className, "aria-hidden": "true", "data-number": number },
  children: "",
});

/** Adds the number and the line break to the nodes of a line. */
export function finishLine(children: OutputNode[], ending: string, number?: ElementNode): OutputNode[] {
  const last = children.at(-1);
  if (typeof last === "string") children[children.length - 1] = last + ending;
  else if (ending) children.push(ending);
  if (number) children.unshift(number);
  return children;
}

/** With a theme, every part has its layout inline. Without one, no part has a style, and `layoutCss` does the same. */
export function createBlock(styler: Styler, settings: BlockSettings, render: RenderTokens = runMakerOf(styler)): Block {
  const { label, classPrefix = "", digits, wrap, tabSize } = settings;
  const { plain } = styler;
  const layout = layoutOf(gutterOf(digits));
  const styled = (props: Properties, ...styles: (ResolvedStyle | false | undefined)[]): Properties =>
    plain ? { ...props, style: Object.assign({}, ...styles) as ResolvedStyle } : props;

  const titleLook = styler.token({ types: ["code-title"] });
  const numberLook = styler.token({ types: ["line-number"] });
  const numberProps = styled({ "aria-hidden": "true" }, layout.number, layout.writtenNumber, numberLook.style);
  const numberOf = (number: number): ElementNode =>
    plain ? { tag: "span", props: numberProps, children: `${number}` } : drawnNumber(number, numberLook.className);

  const link = styled(NO_PROPS, layout.link);
  // The colour keeps out the stylesheet of another theme on the same page.
  const lineStyle = { ...layout.line, color: "inherit" };
  const plainLine = styled({ className: styler.line().className }, lineStyle);
  function typedLine(types: string[]): Properties {
    const { style, ...props } = styler.line(Object.assign([], { types }));
    const sign = types.includes("line-deleted")
      ? layout.deletedLine
      : types.includes("line-inserted") && layout.insertedLine;
    return styled(props, lineStyle, layout.markedLine, sign, ownStyle(style, plain));
  }

  // Lines with the same marks usually come in stretches.
  let last = { key: undefined as string | undefined, props: plainLine };
  function lineProps({ types, properties = NO_PROPS }: Line): Properties {
    if (!types) return plainLine;
    const key = types.join(" ");
    if (key !== last.key) last = { key, props: typedLine(types) };
    return Object.keys(properties).length ? mergeProperties(last.props, safeProperties(properties)) : last.props;
  }

  const text: Block["text"] = (tokens) => groupRanges(tokens, render, link);
  const partsOf: Block["partsOf"] = (table) => createPartAdder(table, classPrefix, plain !== undefined);

  return {
    settings,
    styler,
    layout,
    frame: styled({ className: `${classPrefix}code-frame` }, layout.frame),
    title: styled({ className: titleLook.className }, layout.title, titleLook.style),
    pre: styled(
      // A block that scrolls must be reachable by keyboard.
      {
        className: `${classPrefix}prism-code language-${label}`,
        tabIndex: 0,
        ...(!plain && layoutAttributes(settings)),
      },
      layout.pre,
      plain,
      wrap && layout.wrappedPre,
      tabSize !== undefined && { tabSize },
    ),
    code: styled(NO_PROPS, layout.code, wrap && layout.wrappedCode),
    part: partsOf(PARTS),
    partsOf,
    line: (line, number, ending) => ({
      tag: "span",
      props: lineProps(line),
      children: finishLine(text(line), ending, digits ? numberOf(number) : undefined),
    }),
    lineProps,
    text,
  };
}
