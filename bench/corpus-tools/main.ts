// Lays out real files as <language>/<file>. Usage: pnpm corpus [--held-out] [--unfiltered]
import { lstatSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { hasApt, slugOf, unpack } from "./download";
import { CORPUS_LANGUAGES, FILE_PATTERNS, type CorpusLanguage } from "./languages";
import { CORPUS_DIR, HELD_OUT_DIR, normalizeText } from "./read";
import { fileNameOf, looksWritten, MAX_FILE_BYTES, misleadsReference, selectFiles, type Candidate } from "./select";
import { SOURCES, type Source } from "./sources";

const CHARACTERS_PER_LANGUAGE = 250_000;

/** Compilers' output and other people's code. Components in `dist` are shipped as they were written. */
const NOT_SOURCE =
  /\/(?:node_modules|__snapshots__)\/|\.min\.|\/(?:dist|lib\/commonjs|lib\/module)\/.*\.(?:[cm]?js|jsx|json)$/;

const { "held-out": heldOut, unfiltered } = parseArgs({
  options: { "held-out": { type: "boolean", default: false }, unfiltered: { type: "boolean", default: false } },
}).values;

interface Unpacked {
  source: Source;
  root: string;
  paths: string[];
}

function listFiles(root: string, folder = ""): string[] {
  return readdirSync(root + folder, { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) return listFiles(root, path);
    return entry.isFile() ? [path] : [];
  });
}

function unpackAll(): Unpacked[] {
  const sources = hasApt() ? SOURCES : SOURCES.filter(({ registry }) => registry === "npm");
  if (sources !== SOURCES)
    console.warn("apt-get is missing, so Debian's packages are skipped and some languages stay thin.");
  return sources.flatMap((source) => {
    try {
      const root = unpack(source);
      return { source, root, paths: listFiles(root) };
    } catch (error) {
      const hint = source.registry === "debian" ? "\nHas `apt-get update` been run?" : "";
      console.error(`Skipped ${source.name}. ${(error as Error).message.trim()}${hint}`);
      process.exitCode = 1;
      return [];
    }
  });
}

function candidatesIn({ source, root, paths }: Unpacked, language: CorpusLanguage): Candidate[] {
  return paths
    .filter((path) => FILE_PATTERNS[language].test(path) && !NOT_SOURCE.test(path) && !source.except?.test(path))
    .filter((path) => lstatSync(root + path).size <= MAX_FILE_BYTES)
    .map((path) => ({ source: slugOf(source), path, code: normalizeText(readFileSync(root + path, "utf8")) }))
    .filter(({ code }) => looksWritten(code) && (unfiltered || !misleadsReference(language, code)));
}

const directory = heldOut ? HELD_OUT_DIR : CORPUS_DIR;
const packages = unpackAll();

for (const language of CORPUS_LANGUAGES) {
  const bySource = packages
    .filter(({ source }) => source.languages.includes(language))
    .map((unpacked) => candidatesIn(unpacked, language));
  const files = selectFiles(bySource, CHARACTERS_PER_LANGUAGE, heldOut);

  const folder = join(directory, language);
  rmSync(folder, { recursive: true, force: true });
  if (files.length > 0) mkdirSync(folder, { recursive: true });
  for (const file of files) writeFileSync(join(folder, fileNameOf(file)), file.code);

  const kilobytes = Math.round(files.reduce((sum, { code }) => sum + Buffer.byteLength(code), 0) / 1000);
  const sources = new Set(files.map(({ source }) => source)).size;
  console.log(`${language.padEnd(11)} ${kilobytes} kB in ${files.length} files from ${sources} packages`);
}
console.log(`Laid out in ${directory}`);
