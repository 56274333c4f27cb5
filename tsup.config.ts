import { components, libraryBuild } from "./scripts/library-build";

export default libraryBuild({
  ...components,
  entries: {
    ...components.entries,
    core: "core/src/index.ts",
    markdown: "languages/src/markdown-adapters.ts",
    languages: "languages/src/index.ts",
    "all-languages": "languages/src/all.ts",
  },
  grammars: "languages",
  themes: "themes",
});
