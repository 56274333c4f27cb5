import { normalizeName } from "../language/find-language";
import { diffedLanguage } from "../plugins/implied-plugin";
import { LONGEST_INFO, type Meta, readMeta } from "./fence-meta";

/** What a fence's whole info string says. */
export interface FenceInfo extends Pick<Meta, "settings" | "marks" | "texts"> {
  /** The word that names the language, as it stands. */
  written: string;
  /** Empty if the fence names none. */
  language: string;
  isDiff: boolean;
}

/** Tells whether a name is that of a language, loaded or not. */
export type IsLanguage = (name: string) => boolean;

/** Classes and directives that stand where the language could. */
const NO_LANGUAGE = /^(?:#|\.?(?:sourceCode|cell-code|annotate|code|code-block|code-cell)$)/;

/** A path or a name with an extension, but no version, address or sentence. */
const isFileName = (word: string): boolean =>
  /[\w)\]]\.[a-z][\w+-]*$|^\.\w[\w.-]*$|[\w)\]][/\\][\w.-]+$|^(?:Docker|Make)file$/i.test(word) &&
  !word.includes("://");

/** By its whole name, its extension, or as in `Dockerfile.dev` and `.env.local` by its first part. */
export function languageOfFile(path: string, isLanguage: IsLanguage): string | undefined {
  const name = normalizeName(path.split(/[/\\]/).at(-1));
  const parts = name.split(".");
  const first = /^(?:env|\w+file)$/.test(parts[0] as string) ? parts[0] : undefined;
  return [name, parts.at(-1), first].find((each) => each && isLanguage(each));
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
function readName(word: string, { settings, unknownWords }: Meta, isLanguage: IsLanguage): string {
  if (isLanguage(word) && !isLanguage(/.\.([^.]*)$/.exec(word)?.[1] ?? "")) return word;
  const [prefix = "", name] = /^(?![a-z]:\\|\d+:\d)([^:]*):/i.exec(word) ?? [];
  const [lines = "", start] = /^(\d{1,7}):\d+:/.exec(word.slice(prefix.length)) ?? [];
  const path = word.slice(prefix.length + lines.length);
  const language = name || languageOfFile(path, isLanguage);
  // `vb.net` is no file, and `js-vue` is VitePress's name for JavaScript in which Vue may interpolate.
  if (path === word && !(isFileName(path) && (language || /[/\\]/.test(path)))) return word.replace(/-vue$/, "");
  // After a colon, the title may have several words.
  const words = prefix && !isFileName(path) ? unknownWords.splice(0) : [];
  if (path) settings.title ??= [path, ...words].join(" ");
  if (start) settings.startLine ??= Number(start);
  return language ?? "";
}

/** Between braces the language is the first word or class: `{python}`, `{#id .js}`, `{=html}`. */
function takeBracedName({ unknownWords }: Meta, isLanguage: IsLanguage): string {
  const words = unknownWords.splice(0).filter((word) => !NO_LANGUAGE.test(word));
  const names = words.map((word) => word.replace(/^[.=]/, ""));
  return names.find(isLanguage) ?? names[0] ?? "";
}

/** Reads an info string as VitePress, Docusaurus, MkDocs, Hugo, Pandoc, Quarto, Zenn and others write it. */
export function readInfo(info: string, isLanguage: IsLanguage): FenceInfo {
  const { head, rest } = splitHead(info);
  const meta = readMeta(rest);
  const { settings, marks, texts, unknownWords } = meta;
  const isBraced = !head && rest.startsWith("{");
  let language = isBraced ? takeBracedName(meta, isLanguage) : readName(head, meta, isLanguage);
  let isDiff = meta.isDiff ?? false;

  if (normalizeName(language) === "diff") {
    const second = unknownWords[0] ?? "";
    const isNamed = isLanguage(second.replace(/:.*/, "")) && (second.includes(":") || !isFileName(second));
    const inner = meta.language ?? (isNamed ? readName(unknownWords.shift() ?? "", meta, isLanguage) : "");
    isDiff = inner !== "";
    language = inner || language;
  } else if (/^diff:./.test(unknownWords[0] ?? "")) {
    // Zenn takes `js diff:a.js` too.
    isDiff = true;
    settings.title ??= unknownWords.shift()?.slice("diff:".length);
  } else if (!isLanguage(language)) {
    const inner = diffedLanguage(normalizeName(language));
    isDiff ||= inner !== undefined;
    language = inner ?? (language || (meta.language ?? ""));
  }

  // After a language, only braces hold classes, and `.env` outside them is a file.
  const file = unknownWords.find((word) => isFileName(word) && !(word.startsWith(".") && rest.includes("{")));
  if (file) settings.title ??= file;
  return { written: head || language, language, isDiff, settings, marks, texts };
}
