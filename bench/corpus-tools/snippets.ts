import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { ownGrammars } from "../../packages/languages/src/own";
import { normalizeText } from "./read";
import type { Candidate } from "./select";

const MIN_SNIPPET_LENGTH = 20;
const MAX_SNIPPET_LENGTH = 3000;

/** Debian compresses the longer pages of its docs. */
const MARKDOWN_FILE = /\.(?:mdx?|markdown)(?:\.gz)?$/;
const FENCE =
  /^(?<indent> *)(?<marks>`{3,}) ?(?<name>[\w#+-]+)(?:[^\w\n#+`-][^\n`]*)?\n(?<body>[^]*?)^\k<indent>\k<marks>$/gm;

const languageByName = new Map(
  ownGrammars.flatMap(({ name, aliases = [] }) => [name, ...aliases].map((each) => [each, name] as const)),
);

export interface Snippet extends Candidate {
  language: string;
}

function readPage(file: string): string {
  const bytes = readFileSync(file);
  return normalizeText((file.endsWith(".gz") ? gunzipSync(bytes) : bytes).toString("utf8"));
}

/** The fences in a package's Markdown that name one of Tintline's own languages. */
export function snippetsIn(source: string, root: string, paths: readonly string[]): Snippet[] {
  return paths
    .filter((path) => MARKDOWN_FILE.test(path))
    .flatMap((path) =>
      [...readPage(root + path).matchAll(FENCE)].flatMap(({ groups, index }) => {
        const { indent = "", name = "", body = "" } = groups ?? {};
        const language = languageByName.get(name.toLowerCase());
        const code = body.replace(RegExp(`^${indent}`, "gm"), "");
        const fits = code.length >= MIN_SNIPPET_LENGTH && code.length <= MAX_SNIPPET_LENGTH;
        return language && fits ? { source, path: `${path}-${index}`, language, code } : [];
      }),
    );
}
