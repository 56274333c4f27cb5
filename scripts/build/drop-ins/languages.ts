import type { Language, Registry } from "@tintline/core";
import { buildSync } from "esbuild";
import { refractor } from "refractor/core";
import { loadAllLanguages } from "../../../packages/languages/src/all";
import { createPrism, type Syntax } from "../../../packages/languages/src/prism/create-prism";
import { HLJS_ALIASES } from "../../../packages/react/src/compat/syntax-highlighter/hljs-names";
import { writeFileInDist } from "../generated";
import { commonJs, declareDefault, type Module, specifier, valueModule, writeIndex, writeModule } from "./modules";
import { dataOf, indexOf, type Kind, KINDS, modulesIn, NAME } from "./original";
import { ROOT } from "../sources";

const SERVER_SYNTAXES = `${NAME}/server-syntaxes`;

/** Names that highlight.js reads with another language's grammar, while Tintline has one of their own. */
const HLJS_DIALECTS: Record<string, string[]> = {
  "c-like": ["c"],
  ini: ["toml"],
  javascript: ["jsx"],
  shell: ["console"],
  typescript: ["tsx"],
  xml: ["html"],
};

/** Modules that the original keeps for languages since renamed. */
const HLJS_RENAMED: Record<string, string> = { nimrod: "nim" };

const anyType = (): string => declareDefault("any");
const isOurs = (language: Language | undefined): language is Language => language !== undefined && "states" in language;

/** The names under which the original knows a language, once its module is registered. */
async function namesRegisteredBy(kind: Kind, name: string): Promise<string[]> {
  if (kind === "hljs") return HLJS_DIALECTS[name] ?? [];
  const prism = createPrism(refractor);
  prism.register(((await import(`refractor/${name}`)) as { default: Syntax }).default);
  return Object.keys(prism.languages);
}

/** Our grammar, under the further `names`, with the other grammars that these stand for. */
function grammarModule(stem: string, grammar: Language, names: string[], all: Registry): Module {
  const others = new Set(names.map((name) => all.get(name)).filter(isOurs));
  const brought = [...others].filter((other) => other !== grammar).map((other) => other.name);
  const ownNames = [grammar.name, ...(grammar.aliases ?? [])];
  const further = [...new Set(names)].filter((name) => all.get(name) === grammar && !ownNames.includes(name));
  const from = (name: string, extension: string): string => specifier(stem, `languages/${name}${extension}`);
  const extended = (valueOf: (name: string) => string): string => {
    const aliases = JSON.stringify([...ownNames.slice(1), ...further]);
    return brought.length + further.length === 0
      ? valueOf(grammar.name)
      : `/* @__PURE__ */ Object.assign({}, ${valueOf(grammar.name)}, { aliases: ${aliases}, brings: [${brought.map(valueOf).join(", ")}] })`;
  };
  const variable = (name: string): string => name.replaceAll("-", "_");
  const imports = [grammar.name, ...brought].map((name) => `import ${variable(name)} from ${from(name, ".js")};\n`);
  return {
    esm: `${imports.join("")}export default ${extended(variable)};`,
    cjs: commonJs({ default: extended((name) => `require(${from(name, ".cjs")}).default`) }),
    types: anyType,
  };
}

const syntaxModule = (stem: string, name: string): Module => ({
  esm: `export { default } from "refractor/${name}";`,
  cjs: commonJs({ default: `require(${specifier(stem, `${SERVER_SYNTAXES}.cjs`)}).syntaxes.get("${name}")` }),
  types: anyType,
});

async function languageModule(kind: Kind, name: string, all: Registry): Promise<Module> {
  const stem = `${NAME}/languages/${kind}/${name}`;
  if (name === "supported-languages") return valueModule(dataOf(`languages/${kind}/${name}`), "string[]");
  const aliased = Object.keys(HLJS_ALIASES).find((language) => HLJS_ALIASES[language]?.split(" ").includes(name));
  const language = all.get(kind === "hljs" ? (aliased ?? HLJS_RENAMED[name] ?? name) : name);
  if (!language) return valueModule({ name, states: { root: [] } }, "any");
  if (!isOurs(language)) return syntaxModule(stem, language.name);
  return grammarModule(stem, language, [name, ...(await namesRegisteredBy(kind, name))], all);
}

/** What `#server-syntaxes` is on a server and in a browser. refractor is ESM only, so the CommonJS file bundles it. */
function writeServerSyntaxes(all: Registry): void {
  const languages = all.list().flatMap((name) => (isOurs(all.get(name)) ? [] : (all.get(name) as Language)));
  const imports = languages.map(({ name }, at) => `import syntax${at} from "refractor/${name}";\n`);
  const rows = languages.flatMap(({ name, aliases = [] }, at) =>
    [name, ...aliases].map((each) => `[${JSON.stringify(each)}, syntax${at}]`),
  );
  const contents = `${imports.join("")}export const syntaxes = /* @__PURE__ */ new Map([${rows.join(", ")}]);\n`;
  writeFileInDist(`${SERVER_SYNTAXES}.js`, contents);
  const names = JSON.stringify(languages.flatMap(({ name, aliases = [] }) => [name, ...aliases]).join(" "));
  writeFileInDist(
    `${SERVER_SYNTAXES}-names.js`,
    `export const syntaxes = { has: (name) => ${names}.split(" ").includes(name), get: () => undefined };\n`,
  );
  buildSync({
    stdin: { contents, resolveDir: ROOT },
    banner: { js: "/*! Parts of refractor and Prism: MIT, see ../refractor-notice.txt */" },
    outfile: `dist/${SERVER_SYNTAXES}.cjs`,
    format: "cjs",
    bundle: true,
    minify: true,
  });
}

/** The table at `async-languages/<kind>`: for each language, a function that fetches it and registers it. */
function loadersModule(kind: Kind): Module {
  const table = (load: (file: string) => string): string => {
    const rows = Object.entries(indexOf(`languages/${kind}`)).map(
      ([name, file]) =>
        `  ${name}: async (register) => register("${name}", (await ${load(`../languages/${kind}/${file}`)}).default),\n`,
    );
    return `{\n${rows.join("")}}`;
  };
  return {
    esm: `export default ${table((file) => `import("${file}.js")`)};`,
    cjs: commonJs({ default: table((file) => `require("${file}.cjs")`) }),
    types: anyType,
  };
}

export async function writeLanguages(): Promise<void> {
  const all = await loadAllLanguages();
  for (const kind of KINDS) {
    const folder = `languages/${kind}`;
    for (const name of modulesIn(folder))
      writeModule(`${NAME}/${folder}/${name}`, await languageModule(kind, name, all));
    writeIndex(`${NAME}/${folder}`, indexOf(folder));
    writeModule(`${NAME}/async-languages/${kind}`, loadersModule(kind));
  }
  writeServerSyntaxes(all);
  writeFileInDist(`${NAME}/no-detection.js`, "export const detectLanguage = undefined;\n");
}
