import { FINER_TYPES } from "@tintline/core/internal";
import { createNaming, type Naming, rename, type Renamings } from "./token-classes";

const RENAMINGS: Renamings = {
  "javascript jsx tsx": {
    "control-flow": "control-flow",
    module: "module",
    arrow: "arrow",
    "class-name maybe-class-name": "maybe-class-name",
    "class-name imported": "imports maybe-class-name",
  },
  typescript: { "class-name maybe-class-name": "", "class-name imported": "" },
  "python java": { "decorator function": "decorator punctuation" },
  rust: { "macro function": "macro property", "decorator annotation function": "attribute attr-name" },
  go: { "keyword null": "boolean" },
  php: { "variable this": "this keyword", "property-access": "property", namespace: "package" },
  bash: { builtin: "builtin class-name", "property option": "parameter variable" },
  sql: { builtin: "keyword" },
  yaml: { property: "atrule", boolean: "boolean important" },
  ini: { "property keyword": "attr-name", "table class-name": "section selector", unquoted: "attr-value" },
  "markup xml jsx tsx": { "attr-value quote": "attr-value punctuation" },
  "*": {
    "doc-type": "class-name",
    // Tailwind and Bootstrap lay out whatever has this class as a table.
    table: "",
  },
};

/** Prism has none of the finer types, and a page may have rules of its own for `header` or `field`. */
const classOfType = (type: string): string =>
  type === "plain" || type === "embedded" || FINER_TYPES.includes(type) ? "" : type;

function toPrismClasses(types: readonly string[], language: string): string[] {
  const classes = rename(types, language, RENAMINGS, classOfType);
  return classes.length > 0 ? ["token", ...classes] : [];
}

export const prismNaming: Naming = /* @__PURE__ */ createNaming("prismjs", toPrismClasses);
