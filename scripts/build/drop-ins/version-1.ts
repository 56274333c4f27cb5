// The paths of prism-react-renderer 1 under `tintline/compat`.
import { createCompatThemes } from "../../../packages/react/src/compat/themes";
import { themes } from "../../../packages/themes/src/index";
import { writeFileInDist } from "../generated";
import { declareDefault, forwardingModule, writeModule } from "./modules";

const THEME_TYPE = (extension: string): string => `import("../../compat${extension}").PrismTheme`;

function writeTheme(name: string, changed: object | undefined): void {
  const stem = `compat/themes/${name}`;
  const text = changed && JSON.stringify(changed);
  writeModule(stem, {
    esm: text ? `export default ${text};` : `export { default } from "../../themes/${name}.js";`,
    // `require` gives the theme itself, as configuration files expect, and `default` serves compiled imports.
    cjs: [
      `const theme = ${text ?? `{ ...require("../../themes/${name}.cjs").default }`};`,
      'module.exports = Object.defineProperty(theme, "default", { value: theme });',
    ].join("\n"),
    types: (extension) => declareDefault(THEME_TYPE(extension)),
  });
  writeFileInDist(`${stem}.d.cts`, `declare const theme: ${THEME_TYPE(".cjs")};\nexport = theme;\n`);
}

export function writeVersion1Paths(): void {
  for (const [name, theme] of Object.entries(createCompatThemes())) {
    writeTheme(name, theme === themes[name as keyof typeof themes] ? undefined : theme);
  }
  writeModule("compat/prism", forwardingModule("compat/prism", { default: { stem: "compat", name: "Prism" } }));
}
