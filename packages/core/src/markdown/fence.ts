import { normalizeName, plainText } from "../language/find-language";
import type { Languages } from "../language/language";
import type { HtmlOptions } from "../output/to-element";
import { markLines } from "../plugins/mark-lines";
import { markWord } from "../plugins/mark-word";
import { warnOnce } from "../warn";
import { parseFenceMeta, splitInfo } from "./fence-meta";

/** The options of `toHtml` for every block. A fence's meta overrides them. */
export interface MarkdownOptions extends Omit<HtmlOptions, "language" | "title" | "startLine"> {
  /** The language of blocks that name none. Plain text by default. */
  defaultLanguage?: string;
  /** Languages whose blocks are left for other plugins: `math` and `mermaid` by default. */
  skip?: readonly string[];
}

/** Each word costs a pass over the code. */
const MOST_WORDS = 20;

/** The options for the block with this info string, or `undefined` if it is to be left alone. */
export function fenceOptions(info: string, options: MarkdownOptions): HtmlOptions | undefined {
  const { defaultLanguage = plainText.name, skip = ["math", "mermaid"], plugins = [], ...shared } = options;
  const { language, meta } = splitInfo(info);
  if (skip.some((name) => normalizeName(name) === normalizeName(language))) return;
  const { marks, words, ...settings } = parseFenceMeta(meta);
  return {
    ...shared,
    ...settings,
    language: language || defaultLanguage,
    plugins: [
      ...plugins,
      ...(Object.keys(marks).length ? [markLines(marks)] : []),
      ...words.slice(0, MOST_WORDS).map((word) => markWord(word)),
    ],
  };
}

/** Loads a block's language if it is known but not yet at hand. A failure is reported, and leaves the block plain. */
export function loadLanguage({
  language,
  languages,
}: {
  language: unknown;
  languages?: Languages;
}): Promise<void> | undefined {
  const name = normalizeName(language);
  if (!languages || !("load" in languages) || !languages.has(name) || languages.get(name)) return;
  return languages.load(name).then(
    () => undefined,
    (error: unknown) => warnOnce(`the language "${name}" could not be loaded: ${String(error)}`),
  );
}
