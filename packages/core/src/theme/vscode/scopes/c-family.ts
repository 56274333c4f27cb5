import type { ScopeFamily } from "../scope-table";

export const cFamily: ScopeFamily = {
  sources: { csharp: ["source.cs", "cs"], objectivec: ["source.objc", "objc"] },
  tables: [{ languages: "csharp", rows: { plain: "variable.other.readwrite" } }],
};
