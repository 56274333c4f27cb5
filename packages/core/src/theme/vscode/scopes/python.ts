import type { ScopeFamily } from "../scope-table";

export const python: ScopeFamily = {
  tables: [{ languages: "python", rows: { property: "meta.function-call variable.parameter.function-call" } }],
};
