import { type HtmlOptions, type LineMarks, markLines } from "@tintline/core";
import { chooseLanguage } from "./choose-language";
import { excerpt } from "./excerpt";
import type { Settings } from "./settings/settings";

/** What the flags, or an include's attributes, ask for one piece of code. */
export interface Request {
  filename?: string;
  language?: string;
  lines?: string;
  dedent?: boolean;
  marks?: LineMarks;
  title?: string;
  lineNumbers?: boolean;
  wrap?: boolean;
}

/** The options for `toHtml` or `toAnsi`. */
export async function outputOptions(code: string, request: Request, settings: Settings): Promise<HtmlOptions> {
  const {
    filename,
    lines,
    dedent,
    marks = {},
    title,
    lineNumbers = settings.lineNumbers,
    wrap = settings.wrap,
  } = request;
  const { theme, output, classPrefix } = settings;
  const part = lines !== undefined || dedent ? excerpt(code, lines, dedent) : undefined;
  const hasMarks = Object.values(marks).some((ranges) => ranges !== undefined);
  const chosen = await chooseLanguage(code, { name: request.language, filename }, settings);
  return {
    ...chosen,
    ...{ theme, output, classPrefix, title, lineNumbers, wrap },
    startLine: part?.startLine,
    plugins: [
      ...chosen.plugins,
      ...(part ? [part.plugin] : []),
      ...(settings.plugins ?? []),
      ...(hasMarks ? [markLines(marks)] : []),
    ],
  };
}
