import { libraryBuild } from "../../scripts/library-build";

export default libraryBuild({ entries: { index: "themes/src/index.ts" }, themes: "themes" });
