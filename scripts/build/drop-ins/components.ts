import { buildSync } from "esbuild";
import { HIGHLIGHTER_BUILDS, highlighterChunk } from "../../drop-in-paths";
import { inPackages, ROOT } from "../sources";
import { declareDefault, forwardingModule, type Module, type Target, writeModule } from "./modules";
import { NAME } from "./original";

/** The modules of the original that its entry does not export: their source here, and the names of their exports. */
const HELPERS: Record<string, [source: string, exports: Record<string, string>]> = {
  highlight: ["own-tokenizer", { default: "highlight" }],
  "async-syntax-highlighter": ["own-tokenizer", { default: "createAsyncHighlighter" }],
  checkForListedLanguage: ["own-tokenizer", { default: "checkForListedLanguage" }],
  "async-languages/create-language-async-loader": ["own-tokenizer", { default: "createLanguageLoader" }],
  "create-element": [
    "create-element",
    {
      default: "createElement",
      createChildren: "createChildren",
      createClassNameString: "createClassNameString",
      createStyleObject: "createStyleObject",
    },
  ],
};

const targetsIn = (stem: string, names: Record<string, string>): Record<string, Target> =>
  Object.fromEntries(Object.entries(names).map(([exported, name]) => [exported, { stem, name }]));

/** In CommonJS all builds are in the entry's file, so that they share what is registered. An ES module loads only its own. */
function buildModule(file: string, name: string): Module {
  const stem = `${NAME}/${file}`;
  const own = name === "default" ? "SyntaxHighlighter" : name;
  const { esm } = forwardingModule(stem, targetsIn(highlighterChunk(file), { default: own }));
  return { ...forwardingModule(stem, targetsIn(NAME, { default: name })), esm };
}

function helperModule(file: string, source: string, names: Record<string, string>): Module {
  const stem = `${NAME}/${file}`;
  const typed = forwardingModule(stem, targetsIn(NAME, { default: "createElement" })).types;
  const untyped = Object.keys(names).flatMap((name) => (name === "default" ? [] : `\nexport const ${name}: any;`));
  return {
    ...forwardingModule(stem, targetsIn(highlighterChunk(source), names)),
    types: (extension) => (file === "create-element" ? typed(extension) : declareDefault("any")) + untyped.join(""),
  };
}

export function writeComponents(): void {
  for (const [file, name] of Object.entries(HIGHLIGHTER_BUILDS))
    writeModule(`${NAME}/${file}`, buildModule(file, name));
  for (const [file, helper] of Object.entries(HELPERS)) writeModule(`${NAME}/${file}`, helperModule(file, ...helper));
  const everything = (extension: string): string =>
    ["*", "{ default }"].map((names) => `export ${names} from "../${NAME}${extension}";`).join("\n");
  const names = [...Object.values(HIGHLIGHTER_BUILDS), "createElement"].map((name) => [name, name]);
  const { cjs } = forwardingModule(`${NAME}/index`, targetsIn(NAME, Object.fromEntries(names)));
  writeModule(`${NAME}/index`, { esm: everything(".js"), cjs, types: everything });

  // The main build writes chunks only as ES modules.
  const sources = new Set(Object.values(HELPERS).map(([source]) => source));
  buildSync({
    entryPoints: Array.from(sources, (source) => ({
      in: inPackages("react/src/compat/syntax-highlighter", source),
      out: highlighterChunk(source),
    })),
    outdir: "dist",
    outExtension: { ".js": ".cjs" },
    tsconfig: `${ROOT}/tsconfig.base.json`,
    platform: "neutral",
    target: "es2022",
    format: "cjs",
    external: ["react"],
    bundle: true,
  });
}
