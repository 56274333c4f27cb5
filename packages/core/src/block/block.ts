import type { Language } from "../language/language";
import type { Styler } from "../pipeline/look";
import type { ResolvedStyle } from "../theme/theme";
import type { Line, Properties, Token } from "../token";
import { type ElementNode, NO_PROPS, type OutputNode } from "./element";
import { groupRanges, type RenderTokens } from "./group-ranges";
import { createGutter, type Gutter } from "./gutter";
import { gutterOf, type Layout, layoutOf } from "./layout";
import { createLineMaker, createLineProps } from "./lines";
import { type AddParts, createPartAdder, type PartName, PARTS, type PartTable } from "./parts";
import { wrappedInPrint } from "./print";
import { runMakerOf } from "./runs";

export interface BlockSettings {
  /** The name in the `language-x` class. */
  label: string;
  /** What the label stands for, if that is at hand. */
  language?: Language;
  classPrefix?: string;
  /** From `numberDigits`. */
  digits: number;
  wrap?: boolean;
  tabSize?: number;
  /** Whether the caller replaces the theme's background, which the gutter then cannot repeat. */
  hasOwnBackground?: boolean;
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
  line(line: Line, number: number, ending: "\n" | "", content?: OutputNode[]): ElementNode;
  /** The props of a line's element, for a component that puts its lines together by itself. */
  lineProps(line: Line): Properties;
  gutter: Gutter;
  /** The coloured text of a line, with its ranges. */
  text(tokens: readonly Token[]): OutputNode[];
}

/** What tells a stylesheet the settings, where there is no style attribute to hold them. */
export const layoutAttributes = ({ digits, wrap, tabSize }: BlockSettings): Properties => ({
  ...(digits > 0 && { "data-digits": digits }),
  ...(wrap && { "data-wrap": "" }),
  ...(tabSize !== undefined && { "data-tab-size": tabSize }),
});

/** With a theme, every part has its layout inline. Without one, no part has a style, and `layoutCss` does the same. */
export function createBlock(styler: Styler, settings: BlockSettings, render: RenderTokens = runMakerOf(styler)): Block {
  const { label, classPrefix = "", digits, wrap, tabSize } = settings;
  const { plain } = styler;
  const layout = layoutOf(gutterOf(digits));
  const styled = (props: Properties, ...styles: (ResolvedStyle | false | undefined)[]): Properties =>
    plain ? { ...props, style: Object.assign({}, ...styles) as ResolvedStyle } : props;

  const titleLook = styler.token({ types: ["code-title"] });
  const link = styled(NO_PROPS, layout.link);
  const text: Block["text"] = (tokens) => groupRanges(tokens, render, link);
  const partsOf: Block["partsOf"] = (table) => createPartAdder(table, classPrefix, plain !== undefined);

  const block: Omit<Block, "line"> = {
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
    code: styled(NO_PROPS, layout.code, wrap ? layout.wrappedCode : wrappedInPrint()),
    part: partsOf(PARTS),
    partsOf,
    lineProps: createLineProps(styler, layout),
    gutter: createGutter(styler, layout, settings),
    text,
  };
  return { ...block, line: createLineMaker(block) };
}
