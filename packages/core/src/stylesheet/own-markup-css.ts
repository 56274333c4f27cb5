import { codeParts } from "../block/parts/code-parts";
import { inlineMetrics, negative } from "../block/parts/metrics";
import { rule } from "./css-rule";

/** Lays out the markup that an app draws with `Highlight` like a block. `prefix` is escaped for a selector. */
export function ownMarkupCss(prefix: string): string {
  const metrics = inlineMetrics();
  const { root, pre, code, line } = codeParts(metrics);
  const selector = `.${prefix}prism-code:where(pre:not(.${prefix}code-pre))`;
  return [
    rule(selector, { ...root.style, ...pre.style, paddingRight: metrics.right }),
    // There may be no `code` element, so the lines themselves reach over the padding.
    rule(`${selector}>code`, { ...code.style, minWidth: "100%", marginLeft: undefined }),
    rule(`${selector} .${prefix}token-line`, { ...line.style, margin: `0 ${negative(metrics.left)}` }),
  ].join("");
}
