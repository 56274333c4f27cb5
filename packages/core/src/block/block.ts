import type { Language } from "../language/language";
import { definePlugin } from "../pipeline/define-plugin";
import { mergeProperties } from "../pipeline/merge-properties";
import type { Plugin } from "../pipeline/plugin";
import type { Styler } from "../pipeline/look";
import { getStyler } from "../pipeline/styler";
import { withMarkStyles } from "../plugins/mark-styles";
import type { ResolvedStyle, Theme } from "../theme/theme";
import type { Line, Properties } from "../token";
import { type ElementNode, NO_PROPS, type OutputNode } from "./element";
import { groupRanges, type RenderTokens } from "./group-ranges";
import { gutterOf, layoutOf } from "./layout";
import { ownStyle, runMakerOf } from "./runs";
import { safeProperties } from "./safe-properties";

export interface BlockSettings {
  /** The name in the `language-x` class. */
  label: string;
  classPrefix?: string;
  /** From `digitsOf`, or 0 for no line numbers. */
  digits: number;
  wrap?: boolean;
  hasTitle?: boolean;
}

/** The parts of `<figure><figcaption/><pre><code>lines</code></pre></figure>`. Without a title, only the `pre` is used. */
export interface Block {
  frame: Properties;
  title: Properties;
  pre: Properties;
  code: Properties;
  /** @param ending The line's break is text inside its element: it keeps a blank line's height, and is copied. */
  line(line: Line, number: number, ending: "\n" | ""): ElementNode;
}

/** Adds the default styles of a block to the theme, also for marks that users' own plugins set. */
export const withBlockStyles = (plugins: readonly Plugin[] = []): Plugin[] => [
  ...plugins,
  definePlugin({ theme: withMarkStyles }),
];

export const getBlockStyler = (
  theme: Theme | null,
  language: Language,
  plugins: readonly Plugin[] = [],
  classPrefix?: string,
): Styler => getStyler(theme, language, withBlockStyles(plugins), classPrefix);

/** What tells a stylesheet the settings, where there is no style attribute to hold them. */
export const layoutAttributes = ({ digits, wrap }: BlockSettings): Properties => ({
  ...(digits > 0 && { "data-digits": digits }),
  ...(wrap && { "data-wrap": "" }),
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
  const { label, classPrefix = "", digits, wrap, hasTitle } = settings;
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

  return {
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
      hasTitle && layout.titledPre,
      wrap && layout.wrappedPre,
    ),
    code: styled(NO_PROPS, layout.code, wrap && layout.wrappedCode),
    line: (line, number, ending) => ({
      tag: "span",
      props: lineProps(line),
      children: finishLine(groupRanges(line, render, link), ending, digits ? numberOf(number) : undefined),
    }),
  };
}
