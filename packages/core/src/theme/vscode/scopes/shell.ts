import type { ScopeFamily } from "../scope-table";

export const shell: ScopeFamily = {
  sources: {
    bash: ["source.shell", "shell"],
    docker: ["source.dockerfile", "dockerfile"],
    "shell-session": ["text.shell-session", "shell"],
  },
  tables: [{ languages: "bash", rows: { variable: "variable.other.normal" } }],
};
