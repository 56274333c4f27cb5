// Rewrites what the package.json files take from the table of entries: `pnpm entries`.
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { collectionFolder, declarationsFor, entryName, membersOf, serverEntryName } from "./dist-names";
import { type Entry, LIBRARIES, type Library } from "./entries";

interface Manifest {
  peerDependencies?: Record<string, string>;
  peerDependenciesMeta?: Record<string, { optional: boolean }>;
}

/** A subpath, and the file behind it without its extension. */
type Module = [subpath: string, stem: string, entry?: Entry];

function modulesOfEntry(subpath: string, entry: Entry): Module[] {
  const stem = `./dist/${entryName(subpath)}`;
  const below = Object.entries(entry.paths ?? {});
  return [
    [subpath, stem, entry],
    ...below.map(([path, file]): Module => [`${subpath}/${path}`, `${stem}/${file}`, entry]),
  ];
}

function modulesOf({ entries, collections = {} }: Library): Module[] {
  return [
    ...Object.entries(entries).flatMap(([subpath, entry]) => modulesOfEntry(subpath, entry)),
    ...Object.keys(collections).map((subpath): [string, string] => [subpath, `./dist/${collectionFolder(subpath)}/*`]),
  ];
}

/** Each generated file and its declarations, by subpath. */
function generatedOf({ generated = {} }: Library): [subpath: string, { types: string; default: string }][] {
  return Object.keys(generated).map((subpath) => {
    const file = subpath.replace("./", "./dist/");
    return [subpath, { types: declarationsFor(file), default: file }];
  });
}

/** A bundler would drop `import "tintline/style.css"` from a package that has no side effects at all. */
function sideEffectsOf(library: Library): string[] | false {
  const files = generatedOf(library).map(([, target]) => target.default);
  return files.length > 0 && files;
}

function exportsOf(library: Library): object {
  const modules = modulesOf(library).map(([subpath, stem, entry]) => {
    const server = library.entries[subpath]?.serverSource && `./dist/${serverEntryName(subpath)}.js`;
    const conditions = {
      import: { types: `${stem}.d.ts`, "react-server": server, default: `${stem}.js` },
      require: { types: `${stem}.d.cts`, module: entry?.prefersEsm && `${stem}.js`, default: `${stem}.cjs` },
    };
    return [subpath, conditions];
  });
  return {
    ...Object.fromEntries([...modules, ...generatedOf(library)]),
    ...library.files,
    "./package.json": "./package.json",
  };
}

/** For TypeScript's `node10` resolution, which does not read `exports`. */
function typesVersionsOf(library: Library): object | undefined {
  // A bare `*` would also catch the package's own files.
  const ownFiles = library.collections?.["./*"] ? { "./package.json": "./package.json", "./dist/*": "./dist/*" } : {};
  const declarations = modulesOf(library).flatMap(([subpath, stem]) =>
    subpath === "." ? [] : [[subpath, `${stem}.d.cts`]],
  );
  const generated = generatedOf(library).map(([subpath, { types }]) => [subpath, types]);
  const rows = [...Object.entries({ ...ownFiles, ...library.files }), ...declarations, ...generated];
  if (!rows.length) return undefined;
  return { "*": Object.fromEntries(rows.map(([subpath, file]) => [subpath.slice("./".length), [file]])) };
}

/** Metro without package exports, as before React Native 0.79, follows this map instead. It can have no wildcard. */
function metroRedirectsOf({ entries, collections = {} }: Library): object | undefined {
  const rows = [
    ...Object.keys(entries).flatMap((subpath) => (subpath === "." ? [] : [[subpath, entryName(subpath)]])),
    ...Object.entries(collections).flatMap(([subpath, collection]) =>
      membersOf(collection).map((name) => [subpath.replace("*", name), `${collectionFolder(subpath)}/${name}`]),
    ),
  ];
  if (!rows.length) return undefined;
  return Object.fromEntries(rows.map(([subpath, stem]) => [subpath, `./dist/${stem}.cjs`]));
}

/** React is the one peer that is written by hand. */
function peersOf({ entries }: Library, { peerDependencies, peerDependenciesMeta }: Manifest): object {
  const optional = Object.values(entries).flatMap(({ optionalPeers = {} }) => Object.entries(optionalPeers));
  const marks = optional.map(([name]) => [name, { optional: true }]);
  if (!optional.length) return {};
  const sorted = (rows: unknown[][]): object => Object.fromEntries(rows.sort());
  return {
    peerDependencies: sorted([...optional, ["react", peerDependencies?.react]]),
    peerDependenciesMeta: sorted([...marks, ["react", peerDependenciesMeta?.react]]),
  };
}

/** The path of each package.json, and the text that it should have. */
export function generate(): [file: string, text: string][] {
  return Object.values<Library>(LIBRARIES).map((library) => {
    const file = fileURLToPath(new URL(`../${library.folder}/package.json`, import.meta.url));
    const manifest: Manifest = JSON.parse(readFileSync(file, "utf8"));
    const derived = {
      sideEffects: sideEffectsOf(library),
      bin: library.command && { tintline: "./dist/command/bin.js" },
      exports: exportsOf(library),
      imports: library.imports,
      typesVersions: typesVersionsOf(library),
      "react-native": metroRedirectsOf(library),
    };
    return [file, `${JSON.stringify({ ...manifest, ...derived, ...peersOf(library, manifest) }, null, 2)}\n`];
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [file, text] of generate()) writeFileSync(file, text);
}
