import { warnOnce } from "../warn";

/** The classes that Astro's highlighter and Shiki give a `pre`. */
const HIGHLIGHTER_CLASS = /(?:^| )(astro-code|shiki)(?: |$)/;

/**
 * Tells why a block is left alone, if another highlighter has been there first. Sites are built with `NODE_ENV` set to
 * production, so this warning is given there too.
 */
export function warnIfColoured(className: string = "", hasTokens: boolean = false): void {
  const highlighter = HIGHLIGHTER_CLASS.exec(className)?.[1];
  if (!highlighter && !hasTokens) return;
  const advice =
    highlighter === "astro-code"
      ? "Set `markdown.syntaxHighlight` to false in Astro's config."
      : "Switch the other highlighter off, such as `markdown.syntaxHighlight` in Astro.";
  warnOnce(`code blocks arrive already coloured, so they are left as they are. ${advice}`, true);
}
