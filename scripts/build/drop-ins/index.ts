import { SERVER_IMPORTS } from "../../drop-in-paths";
import type { EsbuildPlugin } from "../imports";
import { writeComponents } from "./components";
import { writeLanguages } from "./languages";
import { writeStyles } from "./styles";
import { writeVersion1Paths } from "./version-1";

/** Writes the module behind each path of the libraries that `tintline` replaces. */
export async function writeDropInPaths(): Promise<void> {
  writeVersion1Paths();
  writeComponents();
  writeStyles();
  await writeLanguages();
}

/** An ES module leaves the choice to `imports` in package.json. CommonJS always has what a server has. */
export const importServerModules: EsbuildPlugin = {
  name: "import-server-modules",
  setup(build) {
    const isEsm = build.initialOptions.format === "esm";
    build.onResolve({ filter: /^#server-/ }, ({ path }) => ({
      path: isEsm ? path : `./${SERVER_IMPORTS[path]?.[0]}.cjs`,
      external: true,
      sideEffects: false,
    }));
    // CommonJS never fetches detection. Bundled, its exports would come first, and are-the-types-wrong reads only those.
    build.onResolve({ filter: /^\.\/detection$/ }, () =>
      isEsm ? undefined : { path: "./languages.cjs", external: true },
    );
  },
};
