import { components, libraryBuild } from "../../scripts/library-build";

export default libraryBuild(components);
