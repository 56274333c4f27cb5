import { libraryBuild } from "../../scripts/library-build";

export default libraryBuild({ entries: { index: "tools/src/index.ts" }, bareEntries: { bin: "tools/src/bin.ts" } });
