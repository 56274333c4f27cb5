import type { ThemeName } from "@tintline/themes";
import { withBlockBuiltIns } from "../bindings/block-built-ins";
import { createCodeDiff } from "../code-diff/code-diff";
import type { DiffProps } from "../code-diff/types";

/** The props of `CodeDiff`. */
export type CodeDiffProps = DiffProps<ThemeName>;

/** Shows a change with its colours, from two texts or from a patch. It works in a server component. */
export const CodeDiff = /* @__PURE__ */ createCodeDiff<ThemeName>(withBlockBuiltIns);

export { resolveHunk } from "../code-diff/resolve-hunk";
export type { DiffNote } from "../code-diff/review";
export type { DiffHunk } from "../code-diff/review-hunks";
