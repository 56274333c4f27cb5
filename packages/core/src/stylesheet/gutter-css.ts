import { fillOf } from "../block/cover";
import { SIGNS } from "../block/gutter";
import { rule } from "./css-rule";

/**
 * The gutter hides the code that scrolls under it with the block's background, and its `::after` paints the line's own
 * background over that. `--tl-uncovered` turns both off: it is `none` or `auto`, which is no colour, image or content.
 */
function coverRules(prefix: string): string {
  const pre = `.${prefix}code-pre`;
  const first = `${pre} :is(.${prefix}line-number,.${prefix}code-sign:first-child)`;
  const covering = { "--tl-uncovered": "var(--tl-unpinned)" };
  const uncovered = { "--tl-uncovered": "none" };
  // An app's class may give the block any background, so the cover is left off for as long as nothing is under it.
  const whileScrolled = rule(pre, {
    ...uncovered,
    animationName: "tintline-cover",
    animationFillMode: "both",
    animationTimeline: "scroll(self x)",
    animationRange: "0 1px",
  });
  return [
    rule(pre, covering),
    rule(`${pre}[data-wrap]`, uncovered),
    `@supports (animation-timeline:scroll()){${whileScrolled}}@keyframes tintline-cover{${rule("to", covering)}}`,
    rule(first, {
      backgroundColor: "var(--tl-line-number-background,var(--tl-uncovered,inherit))",
      backgroundImage: `var(--tl-uncovered,${fillOf("var(--tintline-background,var(--tl-plain-background))")})`,
      boxShadow: "inherit",
    }),
    rule(`${first}::after`, {
      content: 'var(--tl-uncovered,"")',
      position: "absolute",
      inset: 0,
      zIndex: -1,
      backgroundColor: "inherit",
      boxShadow: "inherit",
    }),
  ].join("");
}

/** What a stylesheet draws in the gutter. `prefix` is escaped for a selector. */
export const gutterRules = (prefix: string): string =>
  [
    rule(`.${prefix}code-pre [data-number]::before`, { content: "attr(data-number)" }),
    ...Object.entries(SIGNS)
      .reverse()
      .map(([type, sign]) => rule(`.${prefix}${type}>.${prefix}code-sign`, { listStyleType: `"${sign}"` })),
    coverRules(prefix),
  ].join("");
