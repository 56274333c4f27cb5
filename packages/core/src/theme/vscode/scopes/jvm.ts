import type { ScopeFamily } from "../scope-table";

export const jvm: ScopeFamily = {
  tables: [{ languages: "java", rows: { "property-access": "variable.other.object.property" } }],
};
