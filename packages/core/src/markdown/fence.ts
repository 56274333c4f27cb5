import { normalizeName, plainText } from "../language/find-language";
import type { Languages } from "../language/language";
import type { HtmlOptions } from "../output/to-element";
import type { Plugin } from "../pipeline/plugin";
import { provideMeta } from "../pipeline/provide-meta";
import { diffSigns } from "../plugins/diff-signs";
import { markLines } from "../plugins/mark-lines";
import { withoutFinalBreak } from "../token";
import { warnOnce } from "../warn";
import { isKnown, readInfo } from "./fence-info";
import type { FenceSettings } from "./fence-meta";
import { markTexts } from "./marked-texts";
import { readTitleComment } from "./title-comment";

/** What decides how a fence is read. */
export interface FenceOptions {
  languages?: Languages;
  plugins?: readonly Plugin[];
  /** The language of blocks that name none. Plain text by default. */
  defaultLanguage?: string;
  /** Languages whose blocks are left for other plugins: `math` and `mermaid` by default. */
  skip?: readonly string[];
  /** Moves a file name from a comment at the start of the code to the title, unless the fence gives one. */
  titleFromComment?: boolean;
}

/** What belongs to one block, and so is no option for all. */
export type PerBlock = "language" | "title" | "caption" | "startLine" | "collapse" | "notes";

/** The options of `toHtml` for every block. A fence's meta overrides them. */
export interface MarkdownOptions extends Omit<HtmlOptions, PerBlock>, FenceOptions {}

/** The options of one block: those for all, and over them what its fence says. */
export type BlockOptions<Options> = Omit<Options, "defaultLanguage" | "skip" | "titleFromComment"> &
  FenceSettings & { language: string; plugins: Plugin[] };

/** What follows the language in an info string. */
export const metaOfInfo = (info: string): string => info.replace(/^[^\s{]*/, "").trim();

/**
 * The options for the block with this info string, or `undefined` if it is to be left alone.
 *
 * @param code The block's code, or only its `headOf`.
 */
export function fenceOptions<Options extends FenceOptions>(
  info: string,
  options: Options,
  code: string = "",
): BlockOptions<Options> | undefined {
  const { defaultLanguage = plainText.name, skip = ["math", "mermaid"], titleFromComment, ...shared } = options;
  const { languages, plugins = [] } = options;
  const { written, language, isDiff, settings, marks, texts } = readInfo(info, languages);
  const names = [written, language].map(normalizeName);
  if (skip.some((name) => names.includes(normalizeName(name)))) return;
  const wantsTitle = titleFromComment && settings.title === undefined;
  const comment = wantsTitle ? readTitleComment(code, language || defaultLanguage, languages) : undefined;
  return {
    ...shared,
    ...settings,
    ...(comment && { title: comment.title }),
    language: language || defaultLanguage,
    plugins: [
      ...(isDiff ? [diffSigns] : []),
      ...plugins,
      ...(plugins.length > 0 ? [provideMeta(metaOfInfo(info))] : []),
      ...(comment ? [comment.plugin] : []),
      ...(Object.keys(marks).length > 0 ? [markLines(marks)] : []),
      ...(texts.length > 0 ? [markTexts(texts)] : []),
    ],
  };
}

/** A block's text without the break that parsers end it with. A blank last line keeps it, or it would be no line. */
export const blockCode = (text: string): string => (/\n\r?\n$/.test(text) ? text : withoutFinalBreak(text));

/** Reads inline code such as `x{:js}`. Braces of the code's own, as in `{:ok}` or `n = {:d}`, name no language. */
export function readInlineCode(
  text: string,
  { languages }: FenceOptions,
): { code: string; language: string } | undefined {
  const [suffix, language = ""] = /(?<=\S)\{:([\w#+-]{1,30})\}$/.exec(text) ?? [];
  return suffix && isKnown(language, languages) ? { code: text.slice(0, -suffix.length), language } : undefined;
}

/** Loads a block's language if it is known but not yet at hand. A failure is reported, and leaves the block plain. */
export function loadLanguage(language: string, languages: Languages | undefined): Promise<void> | undefined {
  const name = normalizeName(language);
  if (!languages || !("load" in languages) || !languages.has(name) || languages.get(name)) return;
  return languages.load(name).then(
    () => undefined,
    (error: unknown) => warnOnce(`the language "${name}" could not be loaded: ${String(error)}`),
  );
}
