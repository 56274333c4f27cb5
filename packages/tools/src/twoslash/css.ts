// React 18 and `toHtml` escape the text of a `style` element, so these rules hold no quote, `&`, `<` or `>`.

const OPEN = ".code-hover:is(:hover,:focus-within)";
const EDGE = "1px solid #8886";
const TEXT_FONT = "var(--tintline-text-font,system-ui,sans-serif)";
const IS_WEBKIT = "(background:-webkit-named-image(a))";
/** WebKit has anchors, but on a scrolled page it puts a fixed popup off the screen. */
const HAS_ANCHORS = `((anchor-scope:all) and (not ${IS_WEBKIT}))`;

const tinted = (kind: string, color: string): string =>
  `.code-message[data-kind=${kind}]{border-left-color:${color};background:${color}1f}`;

const hoverRules = (): string[] => [
  ".code-hover{border-radius:2px}",
  "pre:is(:hover,:focus-within) .code-hover{text-decoration:underline dotted #888;text-underline-offset:.25em}",
  "@media (hover:none){.code-hover{text-decoration:underline dotted #888;text-underline-offset:.25em;cursor:pointer}}",
  `${OPEN}{background:#8883}`,
  `.code-popup{display:none;z-index:50;box-sizing:border-box;max-height:min(20em,45vh);overflow:auto;border:${EDGE};`,
  "border-radius:6px;background:var(--tl-plain-background,Canvas);box-shadow:0 4px 16px #0003;font-size:.93em;",
  "white-space:pre-wrap;overflow-wrap:anywhere;text-indent:0;-webkit-user-select:none;user-select:none}",
  `@media screen{${OPEN} .code-popup{display:block!important}}`,
  // The pointer's popup takes the place of the keyboard's.
  "@media (hover:hover){pre:has(.code-hover:hover) .code-hover:not(:hover) .code-popup{display:none!important}}",
  `@supports ${HAS_ANCHORS}{.code-hover{anchor-name:--code-hover;anchor-scope:--code-hover}`,
  ".code-popup{position:fixed;position-anchor:--code-hover;position-area:bottom span-right;width:max-content;",
  "margin:0 .5em 0 0;",
  "max-width:min(72ch,100vw - 2em);position-try-fallbacks:bottom span-all,flip-block,top span-all}}",
  // Without anchors, the popup lies under its line. It escapes the scrolling `pre`, which is not positioned.
  `@supports not ${HAS_ANCHORS}{.code-popup{position:absolute;width:min(72ch,100vw - 7em)}`,
  `[class*=code-frame]:has(${OPEN}){overflow:visible!important}}`,
  // These float, since Chromium would copy a line break for each block in an open popup.
  ".code-signature,.code-docs,.code-docs-paragraph{float:left;clear:left;box-sizing:border-box;width:100%}",
  ".code-signature,.code-docs{padding:.35em 1ch}",
  `.code-docs{border-top:${EDGE};font-family:${TEXT_FONT}}`,
  ".code-docs-paragraph{margin:.1em 0}",
  ".code-docs-code{padding:0 .3em;border-radius:3px;background:#8882}",
];

const messageRules = (): string[] => [
  ".code-message-row{display:flex;white-space:pre-wrap;overflow-wrap:anywhere}",
  ".code-message-indent{flex:0 999 auto;overflow:hidden;white-space:pre}",
  ".code-message{padding:.25em 1ch;border-left:3px solid #508cf0;border-radius:4px;background:#508cf01f;font-size:.93em}",
  `.code-message:is([data-kind=query],[data-kind=completions]){padding:0;border:${EDGE};border-radius:0 6px 6px;background:#8881}`,
  tinted("error", "#f05050"),
  tinted("warning", "#dca014"),
  ".code-completion{display:block;padding:.1em 2ch .1em 1ch}",
  ".code-completion-typed{font-weight:700}",
];

/** The rules of hovers and messages: `tintline/twoslash.css`. */
export const twoslashCss = (): string => [...hoverRules(), ...messageRules()].join("");
