import type { ScopeFamily } from "../scope-table";

export const scripting: ScopeFamily = {
  tables: [{ languages: "lua", rows: { plain: "variable.other" } }],
};
