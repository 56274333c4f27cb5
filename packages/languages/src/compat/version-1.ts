import type { Language } from "@tintline/core";
import git from "refractor/git";
import handlebars from "refractor/handlebars";
import less from "refractor/less";
import ocaml from "refractor/ocaml";
import sass from "refractor/sass";
import stylus from "refractor/stylus";
import wasm from "refractor/wasm";
import makefile from "../grammars/makefile";
import { languageOfSyntax, type Syntax } from "./syntaxes";

const SYNTAXES: Record<string, Syntax> = { git, handlebars, hbs: handlebars, less, ocaml, sass, stylus, wasm };

/** The languages that prism-react-renderer 1 bundles and version 2 does not. */
export function findVersion1Language(name: string): Language | undefined {
  if (name === "makefile") return makefile;
  return Object.hasOwn(SYNTAXES, name) ? languageOfSyntax(SYNTAXES[name] as Syntax) : undefined;
}
