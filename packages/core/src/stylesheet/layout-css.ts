import { sheetMetrics } from "../block/parts/metrics";
import { printCss } from "../block/print";
import { rule } from "./css-rule";
import { editorRules } from "./editor-css";
import { gutterRules } from "./gutter-css";
import { colorGuard, colorRules, layoutGuard, layoutRules, sheetParts, spacingGuard } from "./parts-css";
import { settingsRules } from "./settings-css";

/**
 * Puts rules where Tailwind's utilities and all unlayered classes beat them. The first sheet to name a layer fixes its
 * place, so the order is given in full, with Starlight's layer below ours.
 */
const inLayer = (...rules: string[]): string =>
  `@layer theme,base,starlight,components,utilities;\n@layer components.tintline{\n${rules.join("")}}\n`;

/** Registered as lengths, these take a padding of `0`, which `calc()` would refuse. */
const lengthVariable = (name: string): string => `@property ${name}{syntax:"<length>";inherits:true;initial-value:0}\n`;

/** The layout of every component, with no theme in it: `tintline/style.css`. `prefix` is escaped for a selector. */
export function layoutCss(prefix: string = ""): string {
  const parts = sheetParts(prefix);
  return [
    inLayer(
      rule(`.${prefix}code-root`, { margin: "1em 0", border: "0 solid" }),
      layoutRules(parts),
      rule(`.${prefix}code-frame`, { border: sheetMetrics().border }),
      colorRules(parts),
      settingsRules(prefix),
      gutterRules(prefix),
      editorRules(prefix),
    ),
    layoutGuard(parts),
    spacingGuard(prefix),
    lengthVariable("--tl-left"),
    printCss(prefix),
  ].join("");
}

/** Only the rules that give the parts their colours, for a page with a layout of its own. */
export function colorCss(prefix: string): string {
  const parts = sheetParts(prefix);
  return inLayer(colorRules(parts)) + colorGuard(parts);
}
