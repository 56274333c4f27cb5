import { plainText } from "../language/find-language";
import type { Language, Languages } from "../language/language";
import { labelOf, resolveLanguage, warnOfUnknownLanguage } from "../language/resolve-language";
import { checkLength } from "../limits";
import { createPipeline } from "../pipeline/create-pipeline";
import { checkPlugins } from "../pipeline/define-plugin";
import type { Plugin } from "../pipeline/plugin";
import { withImpliedPlugin } from "../plugins/implied-plugin";
import type { Theme } from "../theme/theme";
import type { Line } from "../token";
import { numberDigits } from "../block/numbers";
import defaultTheme from "../theme/default-theme.json";

/** What every output takes. */
export interface OutputOptions {
  /** A language, or a name to look up in `languages`. An unknown name gives plain text and a warning. */
  language: string | Language | undefined;
  /** Where names are looked up, also those that the code holds, as a Markdown fence does. */
  languages?: Languages;
  /** The look of Dark+ by default. `null` gives no styles. */
  theme?: Theme | null;
  plugins?: readonly Plugin[];
  lineNumbers?: boolean;
  /** The number shown beside the first line. Plugins count from 1 whatever it is. */
  startLine?: number;
  /** Shown above the code. */
  title?: string;
}

/** Code that has been through the pipeline, ready for any output. */
export interface Prepared {
  language: Language;
  label: string;
  theme: Theme | null;
  /** The caller's, after the one that a name such as `diff-js` implies. */
  plugins: readonly Plugin[] | undefined;
  /** The width of the line numbers, or 0 for none. */
  digits: number;
  lines: Line[];
  mapLines<T>(render: (line: Line, number: number, ending: "\n" | "") => T): T[];
}

/** @param extend Adds an output's own plugins to the caller's, once those are checked. */
export function prepare(
  code: string,
  given: OutputOptions,
  extend = (plugins?: readonly Plugin[]) => plugins,
): Prepared {
  if (typeof (code ?? "") !== "string") throw new TypeError(`Tintline: the code must be a string, not ${typeof code}.`);
  if (!given || typeof given !== "object") {
    throw new TypeError("Tintline: the second argument must be options, such as { language }.");
  }
  checkPlugins(given.plugins);
  const options = withImpliedPlugin(given);
  const { languages, theme = defaultTheme, plugins, startLine = 1 } = options;
  checkLength(code?.length ?? 0);
  const language = resolveLanguage(options.language, languages);
  if (!language) warnOfUnknownLanguage(options.language, languages);

  const all = createPipeline()(code ?? "", language, languages, extend(plugins));
  // As in a plain `pre`, a final line break is in the text but starts no line.
  const lines = all.length > 1 && all.at(-1)?.[0]?.empty ? all.slice(0, -1) : all;
  return {
    language: language ?? plainText,
    label: labelOf(options.language),
    theme,
    plugins,
    digits: numberDigits(options, lines.length),
    lines,
    mapLines: (render) =>
      lines.map((line, index) => render(line, startLine + index, index < all.length - 1 ? "\n" : "")),
  };
}
