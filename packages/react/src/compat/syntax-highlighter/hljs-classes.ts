import { HIGHLIGHT_JS_CLASSES } from "@tintline/core/internal";
import { createNaming, type Naming, rename, type Renamings } from "./token-classes";

/** What core's table cannot say, since it maps single types alike in every language. */
const RENAMINGS: Renamings = {
  "javascript jsx typescript tsx": { "keyword this": "built_in" },
  "css scss less": { "property variable": "", property: "attribute", rule: "keyword" },
  css: { function: "built_in" },
  yaml: { unquoted: "string" },
  go: { builtin: "keyword", property: "" },
  rust: { "macro function": "built_in", "namespace definition": "" },
  csharp: { "keyword primitive": "built_in", property: "" },
  swift: { "class-name definition": "class title", "class-name": "type", property: "" },
  php: { "variable this": "keyword", namespace: "title", delimiter: "meta" },
  diff: {
    "coord header": "comment",
    "coord index": "comment",
    "coord old-file": "comment",
    "coord new-file": "comment",
  },
  "markdown mdx": {
    "url link-text": "string",
    "url link-label": "symbol",
    "code-snippet keyword": "code",
    url: "link",
    list: "bullet",
    blockquote: "quote",
  },
  "*": {
    "keyword doc-tag": "doctag",
    "doc-type": "doctag type",
    "keyword null": "literal",
    "constant null": "literal",
    "function definition builtin-name": "function title",
    "function definition": "function title",
    "class-name definition": "class title",
    "class-name inherited": "class title",
    "constant definition": "",
    parameter: "function params",
    "macro keyword": "meta meta-keyword",
    "macro string": "meta meta-string",
    "property option": "",
    "property keyword": "attr",
    "table class-name": "section",
    "tag attr-equals": "tag",
    "tag attr-name": "tag attr",
    "tag attr-value": "tag string",
    "tag punctuation": "tag",
    tag: "tag name",
    doctype: "meta",
    prolog: "meta",
    entity: "symbol",
    "selector class": "selector-class",
    "selector id": "selector-id",
    "selector pseudo-class": "selector-pseudo",
    "selector attr-name": "selector-attr",
    hexcode: "number",
    char: "string",
    coord: "meta",
    "shell-symbol": "meta",
  },
};

const classOfType = (type: string): string =>
  Object.hasOwn(HIGHLIGHT_JS_CLASSES, type) ? (HIGHLIGHT_JS_CLASSES[type] as string) : "";

const toHljsClasses = (types: readonly string[], language: string): string[] =>
  rename(types, language, RENAMINGS, classOfType).map((name) => `hljs-${name}`);

export const hljsNaming: Naming = /* @__PURE__ */ createNaming("hljs", toHljsClasses);
