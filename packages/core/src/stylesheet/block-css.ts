import { PARTS } from "../block/parts";
import { printCss } from "../block/print";
import { escapeName } from "./css-selectors";
import { DIFF_PARTS } from "./diff-parts";
import { editorCss } from "./editor-css";
import { layoutCss } from "./layout-css";
import { partsCss } from "./parts-css";
import { TAB_PARTS } from "./tab-parts";

/** All that the components need of a stylesheet, whatever the theme. */
export function blockCss(classPrefix: string): string {
  const prefix = escapeName(classPrefix);
  return [
    layoutCss(prefix),
    partsCss(PARTS, prefix),
    partsCss(TAB_PARTS, prefix),
    partsCss(DIFF_PARTS, prefix),
    editorCss(prefix),
    printCss(prefix),
  ].join("");
}
