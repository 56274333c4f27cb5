import { cached } from "../cached";
import type { Language } from "../language/language";
import type { Styler } from "../pipeline/look";
import type { Line, Properties, Token } from "../token";
import { additionOf } from "./additions";
import { coverOf } from "./cover";
import type { ElementNode, OutputNode } from "./element";
import { groupRanges, type RangeExtras, type RenderTokens } from "./group-ranges";
import { createGutter, type Gutter } from "./gutter";
import { createLineMaker, createLineProps, type LineExtras } from "./lines";
import type { LayoutOptions } from "./options";
import type { OwnStyle } from "./own-style";
import { codeParts } from "./parts/code-parts";
import { frameParts } from "./parts/frame-parts";
import { inlineMetrics, type Metrics, sheetMetrics } from "./parts/metrics";
import { createPartProps, type PartNames, type PartProps, type PartTable } from "./parts/part";
import { runMakerOf } from "./runs";

export interface BlockSettings extends Omit<LayoutOptions, "lineNumbers">, OwnStyle {
  /** The name in the `language-x` class. */
  label: string;
  /** What the label stands for, if that is at hand. */
  language?: Language;
  /** The width of the line numbers in columns, or 0 for none. */
  digits: number;
  /** Lets the gutter scroll away with the code. */
  unpinsGutter?: boolean;
}

export type PartName = PartNames<typeof codeParts> | PartNames<typeof frameParts>;

/** Draws the parts and the lines of blocks that have one theme and one set of options. It holds no code. */
export interface Block {
  settings: BlockSettings;
  styler: Styler;
  /** Whether the layout is in `style` attributes. Otherwise it comes from a stylesheet. */
  isInline: boolean;
  metrics: Metrics;
  /** The colour with which the gutter hides code that scrolls under it. Without one, the gutter scrolls too. */
  cover: string | undefined;
  part: PartProps<PartName>;
  /** The same for the parts of one component. The stylesheet must list their table too. */
  partsOf<Name extends string>(table: PartTable<Name>): PartProps<Name>;
  /** @param ending The line's break is text inside its element: it keeps a blank line's height, and is copied. */
  line(line: Line, number: number | undefined, ending: "\n" | "", extras?: LineExtras): ElementNode;
  /** The props of a line's element, for a component that puts its lines together by itself. */
  lineProps(line: Line): Properties;
  gutter: Gutter;
  /** The coloured text of a line, with its ranges. */
  text(tokens: readonly Token[]): OutputNode[];
}

const commonParts: PartTable<PartName> = (metrics) => ({ ...codeParts(metrics), ...frameParts(metrics) });

export function createBlock(styler: Styler, settings: BlockSettings, render: RenderTokens = runMakerOf(styler)): Block {
  const { digits, wrap, unstyled, unpinsGutter, padding, background, classPrefix, classNames } = settings;
  const isInline = styler.plain !== undefined && !unstyled;
  const cover = wrap || unpinsGutter ? undefined : coverOf(background ?? styler.plain?.backgroundColor);
  const metrics = isInline ? inlineMetrics(digits, cover !== undefined, padding) : sheetMetrics();
  const partSettings = { styler, metrics, isInline, classPrefix, classNames };
  const tables = new Map<PartTable, unknown>();
  const partsOf = ((table) => cached(tables, table, () => createPartProps(table, partSettings))) as Block["partsOf"];
  const part = partsOf(commonParts);

  const base = { settings, styler, isInline, metrics, cover, part, partsOf };
  const extras: RangeExtras = { link: part("link"), after: (range) => additionOf(range)?.(block) };
  const block: Omit<Block, "line"> = {
    ...base,
    lineProps: createLineProps(base),
    gutter: createGutter(base),
    text: (tokens) => groupRanges(tokens, render, extras),
  };
  return { ...block, line: createLineMaker(block) };
}

/** For one styler. Labels and styles are an app's data, so there may be any number of them. */
const MOST_BLOCKS = 100;

const blocks = /* @__PURE__ */ new WeakMap<Styler, Map<string, Block>>();

/** Tells settings apart. The language is left out, since a styler is made for one. */
export const settingsKey = (settings: BlockSettings): string => JSON.stringify({ ...settings, language: undefined });

/** Blocks with equal settings share their props, which are then worked out and written only once. */
export function getBlock(styler: Styler, settings: BlockSettings, key: string = settingsKey(settings)): Block {
  const known = cached(blocks, styler, () => new Map<string, Block>());
  if (known.size > MOST_BLOCKS) known.clear();
  return cached(known, key, () => createBlock(styler, settings));
}
