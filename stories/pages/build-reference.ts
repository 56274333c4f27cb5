// Runs in Node, as a site's build would: a browser has neither the files nor the compiler.
import { readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { type MdastLike, walk } from "@tintline/core/internal";
import { fromMarkdown } from "mdast-util-from-markdown";
import { createTwoslasher } from "twoslash";
import { remarkCodeGroups } from "../../packages/languages/src/markdown-adapters";
import { remarkCodeFiles } from "../../packages/tools/src/markdown/code-files";
import type { BuiltPage } from "./reference";

export function buildReference(): BuiltPage {
  const file = fileURLToPath(new URL("reference.md", import.meta.url));
  const markdown = readFileSync(file, "utf8");
  const tree: MdastLike = fromMarkdown(markdown);
  remarkCodeFiles({ root: path.dirname(file) })(tree, { path: file, toString: () => markdown });
  remarkCodeGroups()(tree);

  const compile = createTwoslasher({ compilerOptions: { lib: ["lib.es2015.d.ts"], types: [] } });
  const types: BuiltPage["types"] = {};
  walk(tree, ({ meta, value }) => {
    if (!meta?.includes("twoslash")) return true;
    const { code, nodes, meta: about } = compile(String(value), "ts");
    types[String(value)] = { code, nodes, meta: { removals: about.removals } };
    return false;
  });
  return { tree, types };
}
