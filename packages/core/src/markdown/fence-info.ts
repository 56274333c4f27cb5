import { findLanguage, normalizeName, plainText } from "../language/find-language";
import type { Languages } from "../language/language";
import { isPlainName } from "../language/resolve-language";
import { diffedLanguage, hasLanguage } from "../plugins/implied-plugin";
import { LONGEST_INFO, type Meta, readMeta } from "./fence-meta";

/** What a fence's whole info string says. */
export interface FenceInfo extends Pick<Meta, "settings" | "marks" | "texts"> {
  /** The word that names the language, as it stands. */
  written: string;
  /** Empty if the fence names none. */
  language: string;
  isDiff: boolean;
}

type Known = Languages | undefined;

/** Whether a block can be shown in this language, at once or after loading it. */
export const isKnown = (name: string, languages: Known): boolean =>
  isPlainName(name) || normalizeName(name) === "ansi" || hasLanguage(name, languages);

/** Classes and directives that stand where the language could. */
const NO_LANGUAGE = /^(?:#|\.?(?:sourceCode|cell-code|annotate|code|code-block|code-cell)$)/;

/** A path or a name with an extension, but no version, address or sentence. */
const isFileName = (word: string): boolean =>
  /[\w)\]]\.[a-z][\w+-]*$|^\.\w[\w.-]*$|[\w)\]][/\\][\w.-]+$|^(?:Docker|Make)file$/i.test(word) &&
  !word.includes("://");

/** By its whole name, its extension, or as in `Dockerfile.dev` and `.env.local` by its first part. */
export function languageOfFile(path: string, languages: Known): string | undefined {
  const name = normalizeName(path.split(/[/\\]/).at(-1));
  const parts = name.split(".");
  const first = /^(?:env|\w+file)$/.test(parts[0] as string) ? parts[0] : undefined;
  return [name, parts.at(-1), first].find((each) => each && isKnown(each, languages));
}

/** Splits off the first word, to which the meta may cling: `js{1}`, `rust,ignore`, `js[a.js]`, `js:title=a.js`. */
function splitHead(info: string): { head: string; rest: string } {
  // Quarto doubles the braces of a cell that is only shown.
  const text = info
    .slice(0, LONGEST_INFO)
    .trim()
    .replace(/^\{(\{[^{}]*\})\}/, "$1");
  const end = text.search(/[\s,{]|:(?:line-numbers|no-line-numbers|title=)|$/);
  const head = /^\w+(?=\[)/.exec(text)?.[0] ?? text.slice(0, end);
  if (head.includes("=") || /^\[[^\]]*\]?$/.test(head)) return { head: "", rest: text };
  return { head, rest: text.slice(head.length).replace(/^:(?=title)/, "") };
}

/** Reads a word that may hold a file too: `ts:src/a.ts`, `src/a.ts`, or with the lines it shows `12:20:src/a.ts`. */
function readName(word: string, { settings, unknownWords }: Meta, languages: Known): string {
  // With a dot in it, an alias such as `nginx.conf` is a file, but a language's own name is not.
  const isName = /.\./.test(word) ? findLanguage(word, languages)?.name === word : isKnown(word, languages);
  if (isName) return word;
  const [prefix = "", name] = /^(?![a-z]:\\|\d+:\d)([^:]*):/i.exec(word) ?? [];
  const [lines = "", start] = /^(\d{1,7}):\d+:/.exec(word.slice(prefix.length)) ?? [];
  const path = word.slice(prefix.length + lines.length);
  const language = name || languageOfFile(path, languages);
  // `vb.net` is no file, and `js-vue` is VitePress's name for JavaScript in which Vue may interpolate.
  if (path === word && (!isFileName(word) || /^\w*\.net$/i.test(word))) return word.replace(/-vue$/, "");
  // After a colon, the title may have several words.
  const words = prefix && !isFileName(path) ? unknownWords.splice(0) : [];
  if (path) settings.title ??= [path, ...words].join(" ");
  if (start) settings.startLine ??= Number(start);
  return language ?? (isFileName(path) ? plainText.name : "");
}

/** Between braces the language is the first word or class: `{python}`, `{#id .js}`, `{=html}`. */
function takeBracedName({ unknownWords }: Meta, languages: Known): string {
  const words = unknownWords.splice(0).filter((word) => !NO_LANGUAGE.test(word));
  const names = words.map((word) => word.replace(/^[.=]/, ""));
  return names.find((name) => isKnown(name, languages)) ?? names[0] ?? "";
}

/** Reads an info string as VitePress, Docusaurus, MkDocs, Hugo, Pandoc, Quarto, Zenn and others write it. */
export function readInfo(info: string, languages: Known): FenceInfo {
  const { head, rest } = splitHead(info);
  const meta = readMeta(rest);
  const { settings, marks, texts, unknownWords } = meta;
  const isBraced = !head && rest.startsWith("{");
  let language = isBraced ? takeBracedName(meta, languages) : readName(head, meta, languages);
  let isDiff = meta.isDiff ?? false;

  if (normalizeName(language) === "diff") {
    const second = unknownWords[0] ?? "";
    const isNamed = isKnown(second.replace(/:.*/, ""), languages) && (second.includes(":") || !isFileName(second));
    const inner = meta.language ?? (isNamed ? readName(unknownWords.shift() ?? "", meta, languages) : "");
    isDiff = inner !== "";
    language = inner || language;
  } else if (/^diff:./.test(unknownWords[0] ?? "")) {
    // Zenn takes `js diff:a.js` too.
    isDiff = true;
    settings.title ??= unknownWords.shift()?.slice("diff:".length);
  } else if (!isKnown(language, languages)) {
    const inner = diffedLanguage(normalizeName(language));
    isDiff ||= inner !== undefined;
    language = inner ?? (language || (meta.language ?? ""));
  }

  // After a language, only braces hold classes, and `.env` outside them is a file.
  const file = unknownWords.find((word) => isFileName(word) && !(word.startsWith(".") && rest.includes("{")));
  if (file) settings.title ??= file;
  return { written: head || language, language, isDiff, settings, marks, texts };
}
