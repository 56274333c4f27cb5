import { UNPINNED } from "../block/cover";
import { rule } from "./css-rule";

const forced = (value: string, ...names: string[]): Record<string, string> =>
  Object.fromEntries(names.map((name) => [name, `${value}!important`]));

/** Keeps a theme's stylesheet from moving an editor's text away from the caret. `prefix` is escaped for a selector. */
export function editorRules(prefix: string): string {
  const text = `.${prefix}code-editor-text`;
  return [
    rule(`.${prefix}code-editor`, UNPINNED),
    rule(`${text} *`, {
      ...forced("inherit", "fontFamily", "fontSize", "letterSpacing", "wordSpacing", "textTransform"),
      ...forced("0", "border"),
    }),
    rule(`${text} .${prefix}token-line :not(.${prefix}line-number,.${prefix}code-sign)`, {
      ...forced("0", "margin", "padding", "lineHeight"),
      ...forced("inline", "display"),
    }),
    rule(`${text} .${prefix}code-editor-regular`, forced("inherit", "fontWeight", "fontStyle")),
  ].join("");
}
