import path from "node:path";
import type { Language } from "@tintline/core";
import { findLanguage, isPlainName, plainText } from "@tintline/core/internal";
import { detectLanguage } from "@tintline/languages";
import { allLanguages } from "@tintline/languages/all";
import { Fault } from "./fault";

const FENCE = /(?:```|~~~)[ \t]?([\w+#-]+)/g;

async function named(name: string, own: Language[]): Promise<Language> {
  const language = findLanguage(name, own) ?? (await allLanguages.load(name));
  if (language || isPlainName(name)) return language ?? plainText;
  throw new Fault(`there is no language "${name}". "tintline languages" lists them, and a config file can add more.`);
}

async function detected(code: string, filename: string, own: Language[]): Promise<Language> {
  const extension = path.extname(filename);
  const mine = findLanguage(extension, own) ?? findLanguage(path.basename(filename), own);
  if (mine) return mine;
  const byExtension = await allLanguages.load(extension);
  // Detection knows only Tintline's own grammars, and among those it does better than the extension alone.
  if (byExtension && "tokenize" in byExtension) return byExtension;
  const name = detectLanguage(code, { filename });
  return name ? named(name, own) : (byExtension ?? plainText);
}

/** The language of the code, and those that it may embed. The user's `own` take the place of the built-in ones. */
export async function chooseLanguage(
  code: string,
  { name, filename = "" }: { name?: string; filename?: string },
  own: Language[],
): Promise<{ language: Language; languages: Language[] }> {
  const language = await (name ? named(name, own) : detected(code, filename, own));
  const fenced = language.name === "markdown" ? Array.from(code.matchAll(FENCE), ([, fence = ""]) => fence) : [];
  const loaded = await Promise.all([...new Set(fenced)].map((fence) => allLanguages.load(fence)));
  return { language, languages: [...loaded.filter((each) => each !== undefined), ...own] };
}
