// Lays out real files as <language>/<file>. Usage: pnpm corpus [LANGUAGE...]
import { lstatSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { hasApt, slugOf, unpack } from "./download";
import { CORPUS_LANGUAGES, FILE_PATTERNS, type CorpusLanguage } from "./languages";
import { CORPUS_DIR, HELD_OUT_DIR, HELD_OUT_SNIPPETS_DIR, normalizeText, SNIPPETS_DIR } from "./read";
import { fileNameOf, looksWritten, MAX_FILE_BYTES, selectFiles, type Candidate } from "./select";
import { snippetsIn } from "./snippets";
import { DOCS, SOURCES, type Source } from "./sources";

const CHARACTERS_PER_LANGUAGE = 250_000;
const SNIPPET_CHARACTERS_PER_LANGUAGE = 50_000;

/** Compilers' output and other people's code. Components in `dist` are shipped as they were written. */
const NOT_SOURCE =
  /\/(?:node_modules|__snapshots__)\/|\.min\.|\/(?:dist|lib\/commonjs|lib\/module)\/.*\.(?:[cm]?js|jsx|json)$/;

const { positionals } = parseArgs({ allowPositionals: true });
const languages = positionals.length > 0 ? positionals : CORPUS_LANGUAGES;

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
  const wanted = SOURCES.filter((source) => source.languages.some((name) => name === DOCS || languages.includes(name)));
  const sources = hasApt() ? wanted : wanted.filter(({ registry }) => registry === "npm");
  if (sources !== wanted)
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
    .filter(({ code }) => looksWritten(code));
}

/** Writes one language's folder of a set, and says what it holds. */
function layOut(directory: string, language: string, files: Candidate[]): string {
  const folder = join(directory, language);
  rmSync(folder, { recursive: true, force: true });
  if (files.length > 0) mkdirSync(folder, { recursive: true });
  for (const file of files) writeFileSync(join(folder, fileNameOf(file)), file.code);

  const kilobytes = Math.round(files.reduce((sum, { code }) => sum + Buffer.byteLength(code), 0) / 1000);
  return `${kilobytes} kB from ${new Set(files.map(({ source }) => source)).size} packages`;
}

const packages = unpackAll();
const snippetsBySource = packages
  .filter(({ source }) => source.languages.includes(DOCS))
  .map(({ source, root, paths }) => snippetsIn(slugOf(source), root, paths));

for (const language of languages) {
  const files = packages
    .filter(({ source }) => source.languages.includes(language))
    .map((unpacked) => candidatesIn(unpacked, language as CorpusLanguage));
  const snippets = snippetsBySource.map((all) => all.filter((snippet) => snippet.language === language));

  const ofFiles = layOut(CORPUS_DIR, language, selectFiles(files, CHARACTERS_PER_LANGUAGE, false));
  layOut(HELD_OUT_DIR, language, selectFiles(files, CHARACTERS_PER_LANGUAGE, true));
  const ofSnippets = layOut(SNIPPETS_DIR, language, selectFiles(snippets, SNIPPET_CHARACTERS_PER_LANGUAGE, false));
  layOut(HELD_OUT_SNIPPETS_DIR, language, selectFiles(snippets, SNIPPET_CHARACTERS_PER_LANGUAGE, true));
  console.log(`${language.padEnd(14)} files: ${ofFiles.padEnd(26)} snippets: ${ofSnippets}`);
}
