import type { ScopeFamily } from "../scope-table";

export const markdown: ScopeFamily = {
  sources: { markdown: ["text.html.markdown", "markdown"] },
  tables: [
    {
      languages: "markdown",
      rows: {
        blockquote: "markup.quote",
        "list punctuation": "markup.list.unnumbered punctuation.definition.list.begin",
        "code-snippet keyword": "meta.paragraph markup.inline.raw.string",
      },
    },
  ],
};
