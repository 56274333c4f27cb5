import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { writeFileInDist } from "../generated";
import { valueModule, writeIndex, writeModule } from "./modules";
import { dataOf, indexOf, type Kind, KINDS, modulesIn, NAME, requireInOriginal, requireInRoot } from "./original";

const STYLE_TYPE = '{ [key: string]: import("react").CSSProperties }';

const PACKAGES = {
  [NAME]: requireInRoot.resolve(`${NAME}/package.json`),
  "highlight.js": requireInOriginal.resolve("highlight.js/package.json"),
  prismjs: requireInOriginal.resolve("prismjs/package.json"),
  "prism-themes": requireInRoot.resolve("prism-themes/package.json"),
};

const fileIn = (name: keyof typeof PACKAGES, file: string): string => path.join(path.dirname(PACKAGES[name]), file);

/** The comment at the top of the stylesheet that a style was made from, which names its authors and any licence of its own. */
function creditOf(kind: Kind, name: string): string | undefined {
  const prismFile = `themes/${name === "prism" ? name : `prism-${name}`}.css`;
  const files =
    kind === "hljs"
      ? [fileIn("highlight.js", `styles/${name === "default-style" ? "default" : name}.css`)]
      : [fileIn("prismjs", prismFile), fileIn("prism-themes", prismFile)];
  const file = files.find(existsSync);
  return file && /^\s*(?:\/\*[^]*?\*\/\s*)+/.exec(readFileSync(file, "utf8"))?.[0].trim();
}

function notice(): string {
  const licences = Object.keys(PACKAGES).map((name) => {
    const text = readFileSync(fileIn(name as keyof typeof PACKAGES, "LICENSE"), "utf8");
    return `${name}\n\n${text.trim()}`;
  });
  const credits = KINDS.flatMap((kind) =>
    modulesIn(`styles/${kind}`).flatMap((name) => {
      const credit = creditOf(kind, name);
      return credit ? `${kind}/${name}\n\n${credit}` : [];
    }),
  );
  const lead = `The styles are those of ${NAME}, which made them from the stylesheets of the other packages below.`;
  return `${[lead, ...licences, ...credits].join("\n\n---\n\n")}\n`;
}

export function writeStyles(): void {
  for (const kind of KINDS) {
    const folder = `styles/${kind}`;
    for (const name of modulesIn(folder)) {
      const { esm, cjs, types } = valueModule(dataOf(`${folder}/${name}`), STYLE_TYPE);
      const pointer = "// For its authors and licence, see ../notice.txt\n";
      writeModule(`${NAME}/${folder}/${name}`, { esm: pointer + esm, cjs: pointer + cjs, types });
    }
    writeIndex(`${NAME}/${folder}`, indexOf(folder));
  }
  writeFileInDist(`${NAME}/styles/notice.txt`, notice());
}
