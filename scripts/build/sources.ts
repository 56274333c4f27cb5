// Turns a package's rows in the table of entries into tsup's entry points.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { entryName, membersOf, serverEntryName } from "../dist-names";
import { type Collection, CORE, type Entry, LIBRARIES, type Library } from "../entries";

/** From the name of a file in `dist`, without its extension, to the path of its source. */
export type Sources = Record<string, string>;

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

export const inPackages = (...parts: string[]): string => path.join(ROOT, "packages", ...parts);

const REACT = inPackages("react/src");

export function findLibrary(directory: string): Library {
  const library = Object.values<Library>(LIBRARIES).find(({ folder }) => path.resolve(ROOT, folder) === directory);
  if (!library) throw new Error(`scripts/entries.ts has no package in ${directory}.`);
  return library;
}

/** The modules that begin with "use client". Each must stay a file of its own, or the directive would be lost. */
function clientModules(entries: Sources): Sources {
  const entryNames = new Map(Object.entries(entries).map(([name, source]) => [source, name]));
  const modules = readdirSync(REACT, { recursive: true, encoding: "utf8" })
    .filter((file) => /\.tsx?$/.test(file) && readFileSync(path.join(REACT, file), "utf8").startsWith('"use client"'))
    .map((file) => {
      const source = path.join(REACT, file);
      return [entryNames.get(source) ?? file.replace(/\.tsx?$/, "").replaceAll(path.sep, "-"), source];
    });
  return Object.fromEntries(modules);
}

type Role = "entries" | "clients" | "servers" | "stateful" | "chunks" | "typed";

export function sourcesOf(library: Library): Record<Role, Sources> {
  const collect = (sourceOf: (entry: Entry) => string | undefined, nameOf = entryName): Sources =>
    Object.fromEntries(
      Object.entries(library.entries).flatMap(([subpath, entry]) => {
        const source = sourceOf(entry);
        return source ? [[nameOf(subpath), inPackages(source)]] : [];
      }),
    );
  const entries = collect(({ source }) => source);
  const hasComponents = Object.values(entries).some((source) => source.startsWith(REACT));
  return {
    entries,
    clients: hasComponents ? clientModules(entries) : {},
    servers: collect(({ serverSource }) => serverSource, serverEntryName),
    stateful: collect(({ source, hasState }) => (hasState ? source : undefined)),
    chunks: Object.fromEntries(
      Object.entries(library.chunks ?? {}).map(([name, source]) => [name, inPackages(source)]),
    ),
    // The declarations of a collection take their type from core.
    typed: { ...entries, ...(library.collections && { core: inPackages(CORE.source) }) },
  };
}

export const memberSources = (collection: Collection): Sources =>
  Object.fromEntries(
    membersOf(collection).map((name) => [name, inPackages(collection.folder, name + collection.extension)]),
  );
