import path from "node:path";
import { toHtml } from "@tintline/core";
import { withoutFinalBreak } from "@tintline/core/internal";
import { Fault } from "../fault";
import { isWithin, realPath, shown } from "../files/paths";
import { readText } from "../files/read-text";
import { outputOptions } from "../output-options";
import type { Settings } from "../settings/settings";
import { TAG } from "./find-includes";

const ATTRIBUTES = "src lines dedent language title line-numbers wrap highlight ins del focus encoding".split(" ");

/** The file behind this path, if it may be read. A link counts as where it leads. */
export function allowed(file: string, { allow }: Settings): string {
  const real = realPath(file);
  if (allow.some((folder) => isWithin(folder, real))) return real;
  const folders = [...new Set(allow.map(shown))].join(", ");
  throw new Fault(`${shown(file)} is outside the allowed folders (${folders}). The allow option adds one.`);
}

/** The HTML for an include with these attributes, in the file `page`. */
export async function renderInclude(
  attributes: Map<string, string>,
  page: string,
  settings: Settings,
): Promise<string> {
  const unknown = [...attributes.keys()].find((name) => !ATTRIBUTES.includes(name));
  if (unknown) throw new Fault(`<${TAG}> has no attribute "${unknown}". It has ${ATTRIBUTES.join(", ")}.`);
  const { src, lines, language, title, encoding = settings.encoding, ...others } = Object.fromEntries(attributes);
  if (!src) throw new Fault(`<${TAG}> needs the path of a file in its src attribute.`);

  const filename = path.join(src.startsWith("/") ? (settings.input ?? settings.root) : path.dirname(page), src);
  const file = allowed(filename, settings);
  settings.used.add(file);
  const code = withoutFinalBreak(await readText(file, encoding));

  const flag = (name: string): boolean | undefined => (attributes.has(name) ? others[name] !== "false" : undefined);
  const request = {
    ...{ filename, language, lines, title },
    dedent: flag("dedent"),
    lineNumbers: flag("line-numbers"),
    wrap: flag("wrap"),
    marks: { highlighted: others.highlight, inserted: others.ins, deleted: others.del, focused: others.focus },
  };
  return toHtml(code, await outputOptions(code, request, settings));
}
