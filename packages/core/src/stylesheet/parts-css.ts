import type { PartTable } from "../block/parts";
import { toDeclarations } from "../theme/css-declarations";

/** Parts as rules. Each class is doubled, to outweigh the layout that it adds to. */
export const partsCss = (table: PartTable, prefix: string): string =>
  Object.entries(table)
    .map(([name, style]) => `.${prefix}${name}.${prefix}${name}{${toDeclarations(style)}}\n`)
    .join("");
