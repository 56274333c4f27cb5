import { components, libraryBuild } from "./scripts/library-build";

export default libraryBuild({
  entries: {
    ...components.entries,
    core: "core/src/index.ts",
    markdown: "languages/src/markdown-adapters.ts",
    languages: "languages/src/index.ts",
    "all-languages": "languages/src/all.ts",
  },
  clientEntries: components.clientEntries,
  grammars: "languages",
  themes: "themes",
});
