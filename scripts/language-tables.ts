// Rewrites the generated tables of languages, in the source and the docs: `pnpm languages`.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import type { Grammar } from "@tintline/core";
import { refractor } from "refractor/core";
import { commonLanguages } from "../packages/languages/src/common";
import { createBundledPrism } from "../packages/languages/src/compat/bundled-prism";
import { completePrism } from "../packages/languages/src/compat/complete-prism";
import { fingerprint } from "../packages/languages/src/compat/fingerprint";
import { createPrism, type Syntax } from "../packages/languages/src/prism/create-prism";
import { OTHER_NAMES } from "./other-names";

const SOURCE = fileURLToPath(new URL("../packages/languages/src", import.meta.url));
const REFRACTOR = fileURLToPath(new URL("../node_modules/refractor/lang", import.meta.url));

/** Refractor's files that define no language, and the language that each adds to. */
const BASES: Record<string, string> = {
  "css-extras": "css",
  "js-extras": "javascript",
  "js-templates": "javascript",
  "php-extras": "php",
  "xml-doc": "csharp",
};

/** Grammars that `tintline/compat` leaves out, to stay near the size of the library that it replaces. */
const NOT_IN_COMPAT =
  "astro dart dotenv elixir groovy http makefile mdx nginx prisma protobuf pycon r scala shell-session zig".split(" ");

/** Grammars that are alike compress better side by side, and a bundle has them in the order of their imports. */
const BY_FAMILY = [
  "http nginx dotenv yaml toml ini hcl makefile bash shell-session docker powershell diff",
  "javascript jsx typescript tsx json markup xml vue svelte astro markdown mdx",
  "css scss graphql prisma protobuf sql",
  "r python pycon elixir ruby php lua generic",
  "c cpp objectivec csharp java groovy dart scala kotlin swift rust go zig",
].flatMap((family) => family.split(" "));

/** The functions in all.ts that give a grammar the common languages for its fences. */
const LOADERS: Record<string, string> = { markdown: "importMarkdown", mdx: "importMdx" };

type AliasedSyntax = Syntax & { aliases: string[] };

function importFolder<Value>(folder: string, pattern: RegExp): Promise<Value[]> {
  const files = readdirSync(folder).filter((file) => pattern.test(file));
  return Promise.all(files.sort().map(async (file) => (await import(path.join(folder, file))).default));
}

const identifierOf = (name: string): string => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

/** Bash answers to `console` where it is alone. Beside the grammar that the name is meant for, it gives way. */
function aliasesAmong(grammars: Grammar[], { name, aliases = [] }: Grammar): string[] {
  const others = grammars.filter((other) => other.name !== name && NOT_IN_COMPAT.includes(other.name));
  const taken = NOT_IN_COMPAT.includes(name) ? [] : others.flatMap((other) => [other.name, ...(other.aliases ?? [])]);
  return aliases.filter((alias) => !taken.includes(alias));
}

/** Each language's names, its own first. Ours come first, so where refractor has the same name, ours is meant. */
function namesByLanguage(grammars: Grammar[], syntaxes: AliasedSyntax[]): Map<string, string[]> {
  const namesOf = new Map<string, string[]>();
  const owners = new Map<string, string>();
  function claim(language: string, name: string): void {
    if (owners.has(name)) return;
    owners.set(name, language);
    namesOf.set(language, [...(namesOf.get(language) ?? []), name]);
  }
  for (const grammar of grammars) {
    for (const name of [grammar.name, ...aliasesAmong(grammars, grammar)]) claim(grammar.name, name);
  }
  for (const { displayName } of syntaxes) claim(displayName, displayName);
  for (const { displayName, aliases } of syntaxes) {
    for (const alias of aliases) claim(owners.get(displayName) as string, alias.toLowerCase());
  }
  for (const [language, name] of OTHER_NAMES) {
    if (!namesOf.has(language)) throw new Error(`"${name}" is listed for "${language}", which is no language.`);
    claim(language, name);
  }
  return namesOf;
}

function prismRow(syntax: Syntax, names: string[]): string {
  const { displayName: name } = syntax;
  const instance = createPrism(refractor);
  instance.register(syntax);
  const base = BASES[name];
  if (!base && !instance.languages[name]) throw new Error(`refractor/${name} defines no language. Add it to BASES.`);
  const imports = [name, base ?? []].flat().map((file) => `() => import("refractor/${file}")`);
  return `prism("${names.join(" ")}", ${imports.join(", ")}),`;
}

function allTable(namesOf: Map<string, string[]>, grammars: Grammar[], syntaxes: Syntax[]): string[] {
  return Array.from(namesOf, ([language, names]) => {
    const isOurs = grammars.some(({ name }) => name === language);
    if (!isOurs) return prismRow(syntaxes.find(({ displayName }) => displayName === language) as Syntax, names);
    const load = LOADERS[language] ?? `() => import("./grammars/${language}")`;
    return `lazy("${names.join(" ")}", ${load}),`;
  });
}

/** The names that `allLanguages` has for each of our grammars, beyond the grammar's own. */
const otherNamesTable = (namesOf: Map<string, string[]>, grammars: Grammar[]): string[] =>
  grammars.flatMap(({ name, aliases = [] }) => {
    const others = namesOf.get(name)?.filter((other) => other !== name && !aliases.includes(other)) ?? [];
    return others.length ? `["${name}", "${others.join(" ")}"],` : [];
  });

function fingerprintTable(grammars: Grammar[], syntaxes: Syntax[]): string[] {
  return grammars.flatMap(({ name }) => {
    const syntax = syntaxes.find(({ displayName }) => displayName === name);
    if (!syntax) return [];
    const prism = completePrism(createBundledPrism());
    // Unlike `register`, importing a component runs it even if the language is there already.
    syntax(prism as never);
    return `${name}: ${fingerprint(prism.languages[name] as object)},`;
  });
}

const importTable = (grammars: Grammar[], folder: string): string[] =>
  grammars.map(({ name }) => `import ${identifierOf(name)} from "${folder}/grammars/${name}";`);

const byFamily = (grammars: Grammar[]): Grammar[] =>
  [...grammars].sort((a, b) => BY_FAMILY.indexOf(a.name) - BY_FAMILY.indexOf(b.name));

const listTable = (grammars: Grammar[]): string[] => grammars.map(({ name }) => `${identifierOf(name)},`);

const docsTable = (grammars: Grammar[]): string[] => [
  "| language | aliases | common |",
  "| --- | --- | --- |",
  ...grammars.map(
    (grammar) =>
      `| \`${grammar.name}\` | ${aliasesAmong(grammars, grammar).join(", ")} | ${commonLanguages.list().includes(grammar.name) ? "yes" : ""} |`,
  ),
];

/** A file's text, with the given rows between each pair of marks. */
function fill(file: string, ...tables: string[][]): [string, string] {
  const text = readFileSync(path.join(SOURCE, file), "utf8").replace(
    /^( *)(.*<generated .*\n)[^]*?(?=^.*<\/generated>)/gm,
    (_, indent: string, mark: string) =>
      indent +
      mark +
      tables
        .shift()
        ?.map((row) => `${indent}${row}\n`)
        .join(""),
  );
  return [path.join(SOURCE, file), text];
}

/** The path of each file that has a table, and the text that it should have. */
export async function generate(): Promise<[file: string, text: string][]> {
  const grammars = await importFolder<Grammar>(path.join(SOURCE, "grammars"), /^[a-z-]+\.ts$/);
  const syntaxes = await importFolder<AliasedSyntax>(REFRACTOR, /\.js$/);
  const inCompat = grammars.filter(({ name }) => !NOT_IN_COMPAT.includes(name));
  const others = grammars.filter((grammar) => !inCompat.includes(grammar));
  const namesOf = namesByLanguage(grammars, syntaxes);
  return [
    fill(
      "own.ts",
      importTable(byFamily(grammars), "."),
      listTable([...inCompat, ...others]),
      otherNamesTable(namesOf, grammars),
    ),
    fill("all.ts", allTable(namesOf, grammars, syntaxes)),
    fill("../../../docs/languages.md", docsTable(grammars)),
    fill(
      "compat/tables.ts",
      importTable(byFamily(inCompat), ".."),
      listTable(inCompat),
      fingerprintTable(inCompat, syntaxes),
    ),
  ];
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [file, text] of await generate()) writeFileSync(file, text);
}
