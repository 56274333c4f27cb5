import { SERVER_SYNTAXES_IMPORT } from "../../drop-in-paths";
import type { EsbuildPlugin } from "../imports";
import { writeComponents } from "./components";
import { SERVER_SYNTAXES, writeLanguages } from "./languages";
import { writeStyles } from "./styles";
import { writeVersion1Paths } from "./version-1";

/** Writes the module behind each path of the libraries that `tintline` replaces. */
export async function writeDropInPaths(): Promise<void> {
  writeVersion1Paths();
  writeComponents();
  writeStyles();
  await writeLanguages();
}

/** An ES module leaves the choice to `imports` in package.json. CommonJS always has all of Prism's languages. */
export const importServerSyntaxes: EsbuildPlugin = {
  name: "import-server-syntaxes",
  setup(build) {
    const path = build.initialOptions.format === "esm" ? SERVER_SYNTAXES_IMPORT : `./${SERVER_SYNTAXES}.cjs`;
    build.onResolve({ filter: /^#server-syntaxes$/ }, () => ({ path, external: true, sideEffects: false }));
  },
};
