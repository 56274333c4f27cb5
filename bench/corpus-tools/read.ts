import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const BENCH_DIR = fileURLToPath(new URL("..", import.meta.url));

export const CACHE_DIR = join(BENCH_DIR, ".cache");
export const CORPUS_DIR = join(BENCH_DIR, "corpus");
/** Other files from the same packages. Measure on them, and never tune on them. */
export const HELD_OUT_DIR = join(CACHE_DIR, "held-out");
/** The fences of packages' Markdown, in the same two sets. */
export const SNIPPETS_DIR = join(CACHE_DIR, "snippets");
export const HELD_OUT_SNIPPETS_DIR = join(CACHE_DIR, "held-out-snippets");

export interface CorpusFile {
  name: string;
  /** The text, with LF line ends and no byte order mark. */
  code: string;
}

/** Reads `<directory>/<language>/<file>`, sorted by name: the languages asked for, or else all. */
export function readCorpus(languages: readonly string[] = [], directory = CORPUS_DIR): Map<string, CorpusFile[]> {
  if (!existsSync(directory)) {
    throw new Error(`${directory} is missing. Run \`pnpm corpus\`.`);
  }
  const present = readdirSync(directory, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name)
    .sort();
  const absent = languages.filter((language) => !present.includes(language));
  if (absent.length > 0) throw new Error(`${directory} has no ${absent.join(", ")}. It has ${present.join(", ")}.`);

  return new Map(
    (languages.length > 0 ? languages : present).map((language) => [language, readFiles(join(directory, language))]),
  );
}

function readFiles(directory: string): CorpusFile[] {
  return readdirSync(directory)
    .sort()
    .map((name) => ({ name, code: normalizeText(readFileSync(join(directory, name), "utf8")) }));
}

export function normalizeText(text: string): string {
  return text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
}
