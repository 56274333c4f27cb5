import { splitWords } from "./words";

/** Types that only refine the one before them, as in `keyword control-flow`. */
export const FINER_TYPES: readonly string[] = /* @__PURE__ */ splitWords(`
  control-flow module storage modifier primitive this null word-operator doc-tag doc-type doc-name
  assignment logical arrow type-mark key-mark bracket accessor
  quote quoted raw docstring placeholder prefix-letter char-class quantifier anchor group regex-flags
  definition reference constructor mixin method builtin-name inherited receiver import-path declared-variable declared-constant field option unquoted glob
  maybe-class-name imported shorthand link-text link-label bare image list-text
  header index old-file new-file
`);
