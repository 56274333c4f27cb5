import { libraryBuild } from "../../scripts/library-build";

export default libraryBuild({ entries: { index: "core/src/index.ts", markdown: "core/src/markdown/index.ts" } });
