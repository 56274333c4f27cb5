import type { Grammar, Rule, State } from "@tintline/core";
import { blockComment } from "./comments";
import { quoted } from "./literals";
import { NAME } from "./names";

/** A name, and then a block or the comma that ends a line of selectors. */
const REST_OF_SELECTOR = /(?!url)[a-z-](?:[^;{}]{0,200}(?<!#)\{|[\w-]*,$)/;
/** `first baseline` and `last baseline` are values. */
const COMMON_PSEUDO_CLASS =
  /(?:active|after|before|checked|disabled|empty|first|focus|has|hover|is|last|link|not|nth|visited|where)\b(?! base)/;
/** A colon that begins no pseudo-class, although `color:red` looks like `a:hover`. */
const DECLARATION_COLON = RegExp(`:(?!:|${REST_OF_SELECTOR.source}|${COMMON_PSEUDO_CLASS.source})`);

/** Properties whose values are mostly names that the author chose. */
const NAMING_PROPERTIES =
  "animation animation-name container-name counter-increment counter-reset grid-area grid-column grid-row transition " +
  "transition-property view-transition-name will-change";

const CLASS = /\.(?!\d)(?:\\.|[\w\x80-\uffff-]){1,200}/;

const cssEscape: Rule = [/\\(?:[\da-f]{1,6}|.)/i, "escape"];

/** The quote in `url(it's.png)` opens no string, which would swallow the bracket. */
const quoteInAddress: Rule = [/(?<![\s(])["']/];

/** Rules that a dialect puts before those of CSS. */
interface Dialect {
  readonly root?: State;
  readonly selector?: State;
  readonly value?: State;
  /** For the inside of strings and `url()`. */
  readonly text?: State;
}

/** What CSS and SCSS share. Braces enter no state: rules nest, and snippets are often bare declarations. */
export const stylesheet = ({ root = [], selector = [], value = [], text = [] }: Dialect): Omit<Grammar, "name"> => ({
  wordCharacters: /[\w-]/,
  ignoreCase: true,
  states: {
    root: [
      blockComment,
      ...root,
      [/[;{}]/, "punctuation"],
      // Most selectors begin with a class, which can then enter the state at once.
      [CLASS, "class", { scope: "selector", push: "selector" }],
      [/\.\.\./, "punctuation"],
      // Selectors follow it.
      [/@scope\b/, "atrule rule"],
      [/@[\w-]*/, "rule", { scope: "atrule", push: [["and not only or returns", "keyword"], "value"] }],
      // An old hack puts a star before a property.
      [/\*(?=\w)/, "operator"],
      [{ word: /--/ }, "property variable", { push: "value" }],
      // CSS Modules import classes with it.
      ["composes", "property module", { before: /:/, push: "names" }],
      [NAMING_PROPERTIES, "property", { before: /:/, push: "names" }],
      [NAME, "property", { before: DECLARATION_COLON, push: "value" }],
      [/(?=\S)/, "", { scope: "selector", push: "selector" }],
    ],
    selector: [
      blockComment,
      ...selector,
      [/(?= ?[;{}]|$)/, "", { pop: true }],
      [CLASS, "class"],
      [/#[\w-]+/, "id"],
      [/::?[\w-]+/, "pseudo-class"],
      [/\[/, "punctuation", { until: /\]|$/, scope: "", push: [[NAME, "attr-name", { notAfter: "operator" }], "value"] }],
      [/[(),]/, "punctuation"],
      ["to", "keyword", { before: /\(/ }],
      [/(?<=\()[+-]?\d+(?:n(?: ?[+-] ?\d+)?)?/, "number"],
      "string",
      [/\\./],
    ],
    value: [
      blockComment,
      ...value,
      [/;/, "punctuation", { pop: true }],
      [/(?=[{}])/, "", { pop: true }],
      [/:/, "punctuation key-mark", { mark: "punctuation" }],
      [/[(),[\]]/, "punctuation"],
      "string",
      [/u\+[\w?-]+|[+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?/i, "number"],
      [/(?<=\d)(?:%|[a-z]+)/i, "number unit", { after: "number" }],
      [/#\w+/, "number hexcode"],
      [/! *[a-z]+/i, "important"],
      ["url", "function", { before: /\(/, scope: "url", push: "url" }],
      [NAME, "function", { before: /(?<! )\(/ }],
      [{ word: /--/ }, "variable"],
      [NAME, "property", { before: /:/ }],
      [/[$*+/<=>^|~]|-(?![\w-])/, "operator"],
      [NAME, "value-word", { mark: "plain" }],
      cssEscape,
    ],
    // A value in which most words are the author's own names, or those of properties.
    names: [
      ["all alternate auto backwards both forwards infinite inherit linear none reverse", "value-word"],
      [{ word: /ease/ }, "value-word"],
      [{ word: /[a-z]/i }, "", { notAfter: "number", before: /[^(:]|$/ }],
      "value",
    ],
    url: [[/\)|$/, "punctuation", { pop: true }], [/\(/, "punctuation"], quoteInAddress, "string", cssEscape, ...text],
    string: [quoted(/"/, /"|(?<!\\)$/, [cssEscape, ...text]), quoted(/'/, /'|(?<!\\)$/, [cssEscape, ...text])],
  },
});
