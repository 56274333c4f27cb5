import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { writeFileInDist } from "./generated";
import type { EsbuildPlugin } from "./imports";
import { inPackages } from "./sources";

/** The licence of each package that one of these files belongs to. */
function licencesOf(files: string[]): string {
  const folders = new Set(files.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  const licences = Array.from(folders, (folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    if (!file) throw new Error(`${folder} is bundled, but has no licence file.`);
    return `${folder.replace(/^.*node_modules\//, "")}\n\n${readFileSync(path.join(folder, file), "utf8").trim()}\n`;
  });
  return licences.sort().join("\n---\n\n");
}

/** `name` must not look like "licence", or pnpm takes the file for the package's own licence and packs no other. */
export const writeBundledLicences = (name: string): EsbuildPlugin => ({
  name: "write-bundled-licences",
  setup(build) {
    build.onEnd(({ metafile }) => {
      if (metafile) writeFileInDist(name, licencesOf(Object.keys(metafile.inputs)));
    });
  },
});

const THEME_FILE = /\bsrc\/\w+\.json$|default-theme\.json$/;

/** The themes' licences ask that their notices go with every copy, so each package that bundles a theme gets them. */
export const writeThemeNotices: EsbuildPlugin = {
  name: "write-theme-notices",
  setup(build) {
    build.onEnd(({ metafile }) => {
      if (!Object.keys(metafile?.inputs ?? {}).some((file) => THEME_FILE.test(file))) return;
      writeFileInDist("themes-notice.txt", readFileSync(inPackages("themes/notice.txt"), "utf8"));
    });
  },
};
