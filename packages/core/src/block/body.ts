// The props of the root, the `pre` and the `code` element.
import { mergeProperties } from "../pipeline/merge-properties";
import type { ResolvedStyle } from "../theme/theme";
import type { Properties, Token } from "../token";
import type { Block, BlockSettings } from "./block";
import { coverOf, UNPINNED } from "./cover";
import { widthOf } from "./indentation";
import { type RootKind, withOwnStyle } from "./own-style";
import { type Metrics, sum } from "./parts/metrics";

/** What tells a stylesheet the settings. */
export const layoutAttributes = ({ digits, wrap, tabSize }: BlockSettings): Properties => ({
  ...(digits > 0 && { "data-digits": digits }),
  ...(wrap && { "data-wrap": "" }),
  ...(tabSize !== undefined && { "data-tab-size": tabSize }),
});

/** What the stylesheet cannot know: the numbers' colours, and what an app's `style` changes. */
function variablesOf({ settings, styler, cover, part }: Block): ResolvedStyle {
  const { digits, padding, background } = settings;
  const { top, right, bottom, left } = padding ?? {};
  const numberStyle = Object.entries(part("lineNumber").style ?? {});
  return {
    ...(digits > 0 && Object.fromEntries(numberStyle.filter(([name]) => name.startsWith("--")))),
    ...(padding && { paddingTop: top, paddingBottom: bottom, "--tl-left": left, "--tl-right": right }),
    ...(background && { "--tintline-background": cover }),
    // With no theme, `toCss` knows whether the background is opaque.
    ...((background || styler.plain) && cover === undefined && !settings.wrap && UNPINNED),
  };
}

/** The classes that `Highlight` gives too, and that stylesheets for Prism look for. */
const withLanguage = ({ settings }: Block, props: Properties): Properties =>
  mergeProperties({ className: `${settings.classPrefix ?? ""}prism-code language-${settings.label}` }, props);

function preProps(block: Block): Properties {
  const { settings, isInline, part } = block;
  const { tabSize } = settings;
  const style = isInline ? { ...(tabSize !== undefined && { tabSize }) } : variablesOf(block);
  const props = part("pre", {
    // A block that scrolls must be reachable by keyboard.
    tabIndex: 0,
    ...layoutAttributes(settings),
    style: Object.keys(style).length > 0 ? style : undefined,
  });
  return withLanguage(block, props);
}

/** The props of the `pre` in a frame. */
export function bodyProps(block: Block): Properties {
  const { styler, isInline, settings, part } = block;
  const props = mergeProperties(preProps(block), part("body"));
  if (!isInline) return props;
  // Some mail clients drop a `figure`, so the `pre` repeats the theme's colours wherever that cannot show.
  const { color, backgroundColor, backgroundImage } = styler.plain ?? {};
  const repeatsBackground = !settings.background && !backgroundImage && coverOf(backgroundColor);
  const style = { ...(color && !settings.hasColor && { color }), ...(repeatsBackground && { backgroundColor }) };
  return mergeProperties(props, { style });
}

/** Adds what an app gave for the outermost element to our props for it. */
function withGiven(ours: Properties, className: string, given: Properties, kind: RootKind): Properties {
  const { style, ...attributes } = given;
  const props = mergeProperties(mergeProperties(ours, { className }), attributes);
  if (style) props.style = withOwnStyle(props.style, style, kind);
  return props;
}

/** Tailwind's `prose` and Starlight leave alone whatever is inside these. */
const NOT_PROSE = "not-prose not-content";

/** The props of a `pre` that has no frame. */
export const unframedProps = (block: Block, given: Properties): Properties =>
  // Inline styles beat all that `prose` does but its margin, which a bare `pre` needs there.
  withGiven(
    mergeProperties(preProps(block), block.part("root")),
    block.isInline ? "not-content" : NOT_PROSE,
    given,
    "pre",
  );

export const frameProps = ({ part }: Block, given: Properties): Properties =>
  withGiven(part("root", part("frame")), NOT_PROSE, given, "frame");

/** The props of a `code` element within a paragraph. Tailwind's `prose` would put backticks inside it. */
export const inlineProps = (block: Block, given: Properties): Properties =>
  withGiven(withLanguage(block, block.part("inlineCode")), "not-prose", given, "inline");

/** In columns. The stylesheet has a rule for each step up to the last, which stands for any longer line. */
export const REACH_STEP = 8;
export const MOST_REACH = 120;

/** The margin that moves the code below a floating button, if a first line of this width would reach it. */
export const buttonClearance = ({ gutter }: Metrics, reach: string): string =>
  `clamp(0px,(${sum(gutter, reach, "2.75em")} - 100%)*999,1.5em)`;

/** @param besideButton The first line, if a button floats over it. */
export function codeProps({ settings, isInline, metrics, part }: Block, besideButton?: readonly Token[]): Properties {
  const props = part("code", settings.wrap ? { "data-wrap": "" } : undefined);
  const steps = Math.ceil(widthOf(besideButton, MOST_REACH, settings.tabSize) / REACH_STEP) * REACH_STEP;
  if (steps === 0) return props;
  const marginTop = buttonClearance(metrics, steps === MOST_REACH ? "100%" : `${steps}ch`);
  return mergeProperties(props, isInline ? { style: { marginTop } } : { "data-reach": steps });
}
