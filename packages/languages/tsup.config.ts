import { libraryBuild } from "../../scripts/library-build";

export default libraryBuild({
  entries: { index: "languages/src/index.ts", all: "languages/src/all.ts" },
  grammars: "grammars",
});
