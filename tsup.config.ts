import { LIBRARIES } from "./scripts/entries";
import { libraryBuild } from "./scripts/library-build";

export default libraryBuild(LIBRARIES.tintline);
