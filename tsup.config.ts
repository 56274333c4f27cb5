import { libraryBuild } from "./scripts/library-build";

export default libraryBuild({
  entries: {
    index: "react/src/entries/index.ts",
    lite: "react/src/entries/lite.ts",
    compat: "react/src/entries/compat.ts",
    core: "core/src/index.ts",
    markdown: "core/src/markdown/index.ts",
    languages: "languages/src/index.ts",
    "all-languages": "languages/src/all.ts",
  },
  grammars: { folder: "languages", type: "Grammar", typeFrom: "core" },
  themes: { folder: "themes", type: "RuleTheme", typeFrom: "core" },
});
