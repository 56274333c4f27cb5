import type { ScopeFamily } from "../scope-table";

export const config: ScopeFamily = {
  tables: [{ languages: "yaml", rows: { "key property": "string.unquoted.plain.out entity.name.tag" } }],
};
