import path from "node:path";
import type { Language, Plugin } from "@tintline/core";
import { findLanguage, isPlainName, plainText, withImpliedPlugin } from "@tintline/core/internal";
import { detectLanguage } from "@tintline/languages";
import { allLanguages } from "@tintline/languages/all";
import { baseNameOf, prismLanguageByName, prismLanguageByShebang } from "@tintline/languages/by-name";
import { Fault } from "./fault";
import { shown } from "./files/paths";
import type { Settings } from "./settings/settings";

const FENCE = /(?:```|~~~)[ \t]?([\w+#.-]+)/g;

async function named(name: string | Language, own: Language[]): Promise<Language> {
  if (typeof name !== "string") return name;
  const language = findLanguage(name, own) ?? (await allLanguages.load(name));
  if (language || isPlainName(name)) return language ?? plainText;
  throw new Fault(`there is no language "${name}". "tintline languages" lists them, and a config file can add more.`);
}

async function detected(code: string, filename: string, own: Language[]): Promise<Language | undefined> {
  const extension = path.extname(filename);
  const mine = findLanguage(extension, own) ?? findLanguage(path.basename(filename), own);
  if (mine) return mine;
  const byExtension = await allLanguages.load(extension);
  // Detection knows only Tintline's own grammars, and among those it does better than the extension alone.
  if (byExtension && "tokenize" in byExtension) return findLanguage(byExtension.name, own) ?? byExtension;
  const shebang = /^#!.*/.exec(code)?.[0] ?? "";
  const name =
    detectLanguage(code, { filename }) ?? prismLanguageByName(baseNameOf(filename)) ?? prismLanguageByShebang(shebang);
  return name ? named(name, own) : byExtension;
}

/** Plain text, with a word to the user unless plain is plainly right. */
function forWantOfLanguage(code: string, filename: string, { warn }: Settings): Language {
  if (code.trim() && !isPlainName(path.extname(filename))) {
    const place = filename ? shown(filename) : "standard input";
    warn?.(`${place} is shown plain, since its language was not recognised. Name one in the language option.`);
  }
  return plainText;
}

/**
 * The language of the code, those that it may embed, and the plugin that a name such as `diff-js` implies.
 * The user's own languages take the place of the built-in ones.
 */
export async function chooseLanguage(
  code: string,
  { name, filename = "" }: { name?: string; filename?: string },
  settings: Settings,
): Promise<{ language: Language; languages: Language[]; plugins: readonly Plugin[] }> {
  const own = settings.languages;
  const asked = withImpliedPlugin({ language: name, languages: own, builtInLanguages: allLanguages, plugins: [] });
  const found = await (asked.language ? named(asked.language, own) : detected(code, filename, own));
  const language = found ?? forWantOfLanguage(code, filename, settings);
  const hasFences = language.name === "markdown" || language.name === "mdx";
  const fences = new Set(hasFences ? Array.from(code.matchAll(FENCE), ([, fence = ""]) => fence.toLowerCase()) : []);
  const fenced = await Promise.all(Array.from(fences, loadUnderName));
  return { language, languages: [...fenced.flat(), ...own], plugins: asked.plugins };
}

/** A grammar does not carry all of the names that `allLanguages` has for it. */
async function loadUnderName(name: string): Promise<Language[]> {
  const language = await allLanguages.load(name);
  return language ? [{ ...language, aliases: [...(language.aliases ?? []), name] }] : [];
}
