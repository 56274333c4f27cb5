import { libraryBuild } from "./scripts/library-build";

export default libraryBuild({
  entries: {
    index: "react/src/entries/index.ts",
    lite: "react/src/entries/lite.ts",
    virtual: "react/src/entries/virtual.ts",
    "virtual-lite": "react/src/entries/virtual-lite.ts",
    compat: "react/src/entries/compat.ts",
    core: "core/src/index.ts",
    markdown: "languages/src/markdown-adapters.ts",
    languages: "languages/src/index.ts",
    "all-languages": "languages/src/all.ts",
  },
  clientEntries: {
    "code-editor": "react/src/entries/code-editor.ts",
    "code-editor-lite": "react/src/entries/code-editor-lite.ts",
    "copy-button": "react/src/code-block/copy-button.tsx",
    "tabs-shell": "react/src/code-tabs/tabs-shell.tsx",
  },
  grammars: { folder: "languages", type: "Grammar", typeFrom: "core" },
  themes: { folder: "themes", type: "RuleTheme", typeFrom: "core" },
});
