// The small modules behind the paths of the libraries that Tintline replaces.
import path from "node:path";
import { writeFileInDist } from "../generated";

/** Another module in `dist`, and one of its exports. */
export interface Target {
  /** From `dist`, without its extension. */
  stem: string;
  name: string;
}

export interface Module {
  esm: string;
  cjs: string;
  /** `extension` is the one by which these declarations name their neighbours. */
  types(extension: string): string;
}

/** The specifier by which the module at `stem` imports another in `dist`. */
export function specifier(stem: string, target: string): string {
  const relative = path.posix.relative(path.posix.dirname(stem), target);
  return JSON.stringify(relative.startsWith(".") ? relative : `./${relative}`);
}

/** Plain assignments, so that Node finds the names when an ES module imports the file. */
export const commonJs = (values: Record<string, string>): string =>
  [
    '"use strict";',
    'Object.defineProperty(exports, "__esModule", { value: true });',
    ...Object.entries(values).map(([name, value]) => `exports.${name} = ${value};`),
  ].join("\n");

export const declareDefault = (type: string): string => `declare const value: ${type};\nexport default value;`;

export function writeModule(stem: string, { esm, cjs, types }: Module): void {
  writeFileInDist(`${stem}.js`, `${esm}\n`);
  writeFileInDist(`${stem}.cjs`, `${cjs}\n`);
  writeFileInDist(`${stem}.d.ts`, `${types(".js")}\n`);
  writeFileInDist(`${stem}.d.cts`, `${types(".cjs")}\n`);
}

export const valueModule = (value: unknown, type: string): Module => ({
  esm: `export default ${JSON.stringify(value)};`,
  cjs: commonJs({ default: JSON.stringify(value) }),
  types: () => declareDefault(type),
});

/** A module at `stem` that exports these, by name. */
export function forwardingModule(stem: string, targets: Record<string, Target>): Module {
  const rows = Object.entries(targets);
  const reexports = (extension: string): string =>
    rows
      .map(([name, target]) => `export { ${target.name} as ${name} } from ${specifier(stem, target.stem + extension)};`)
      .join("\n");
  const required = rows.map(([name, target]) => [
    name,
    `require(${specifier(stem, `${target.stem}.cjs`)}).${target.name}`,
  ]);
  return { esm: reexports(".js"), cjs: commonJs(Object.fromEntries(required)), types: reexports };
}

/** `exports` resolves no folder to its index, so the index is also written beside the folder. */
export function writeIndex(folder: string, files: Record<string, string>): void {
  const targets = Object.entries(files).map(([name, file]) => [name, { stem: `${folder}/${file}`, name: "default" }]);
  for (const stem of [folder, `${folder}/index`])
    writeModule(stem, forwardingModule(stem, Object.fromEntries(targets)));
}
