import type { ScopeFamily } from "../scope-table";

export const data: ScopeFamily = {
  sources: { protobuf: ["source.proto", "proto"] },
  tables: [{ languages: "sql", rows: { keyword: "keyword.other" } }],
};
