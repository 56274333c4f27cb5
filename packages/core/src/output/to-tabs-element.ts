import { type Block, getBlock } from "../block/block";
import { frameProps } from "../block/body";
import { drawNode, type ElementNode } from "../block/element";
import { drawBody, drawCaption, drawHeader } from "../block/frame";
import { tabParts } from "../block/parts/tab-parts";
import { drawHeading, tabListParts } from "../block/tabs";
import { drawButton, drawCode, type HtmlOptions, prepareBlock, stylerOf } from "./to-element";

export interface StaticTab {
  label: string;
  /** A title under the tabs. */
  heading?: string;
  source: string;
  options: HtmlOptions;
}

function drawTab(
  { label, heading, source, options: given }: StaticTab,
  index: number,
): { block: Block; button: ElementNode[]; panel: ElementNode } {
  // With a title, the button stands in a header and does not float.
  const options = { ...given, title: label };
  const [prepared, settings] = prepareBlock(source, options);
  const block = getBlock(stylerOf(prepared, options), settings);
  const own = { "data-tab": index };
  const panel = drawNode(
    "div",
    block.partsOf(tabParts)("tabPanel", own),
    drawNode("div", { "data-tab-label": "" }, drawHeading(drawNode, block, label)),
    drawHeading(drawNode, block, heading),
    drawBody(drawNode, block, drawCode(block, prepared, options)),
    drawCaption(drawNode, block, "div", options.caption),
  );
  return { block, button: options.copyButton ? drawButton(block, prepared, options, own) : [], panel };
}

/**
 * Several blocks in one frame, which the first decides. As it is drawn, every panel shows under its label and the header
 * is hidden. `enableCodeTabs` turns that round, and then shows the elements whose `data-tab` is the chosen index.
 */
export function toTabsElement(tabs: readonly [StaticTab, ...StaticTab[]], syncKey: string = ""): ElementNode {
  const { options } = tabs[0];
  const drawn = tabs.map(drawTab);
  const { block } = drawn[0] as (typeof drawn)[number];
  const parts = tabListParts(block, options);
  const buttons = tabs.map(({ label }, index) =>
    drawNode("button", index === 0 ? parts.selectedTab : parts.tab, label),
  );
  const header = drawHeader(drawNode, block, options, {
    tabs: drawNode("div", parts.list, ...buttons),
    controls: drawn.flatMap(({ button }) => button),
  });
  return drawNode(
    "div",
    frameProps(block, { className: options.className, style: options.style, "data-code-tabs": syncKey }),
    drawNode("div", { hidden: "hidden" }, header),
    ...drawn.map(({ panel }) => panel),
  );
}
