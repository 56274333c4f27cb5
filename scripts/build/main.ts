// Builds the package in the working folder into its `dist`: `pnpm build`.
import { rmSync } from "node:fs";
import path from "node:path";
import { LIBRARIES, type Library } from "../entries";
import { buildCollections } from "./collections";
import { buildCommand } from "./command";
import { buildDeclarations } from "./declarations";
import { buildModules } from "./modules";
import { ROOT } from "./shared";

const library = Object.values<Library>(LIBRARIES).find(({ folder }) => path.resolve(ROOT, folder) === process.cwd());
if (!library) throw new Error(`scripts/entries.ts has no package in ${process.cwd()}.`);

rmSync("dist", { recursive: true, force: true });
await Promise.all([buildModules(library), buildCollections(library), buildCommand(library)]);
await buildDeclarations(library);
