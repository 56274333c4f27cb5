import type { ScopeFamily } from "../scope-table";

export const systems: ScopeFamily = {
  tables: [{ languages: "go rust", rows: { plain: "variable.other" } }],
};
