import { findLanguage } from "../language/find-language";
import type { Languages } from "../language/language";
import { definePlugin } from "../pipeline/define-plugin";
import type { Plugin, PluginContext } from "../pipeline/plugin";
import { splitLines } from "../token";
import { languageOfFile } from "./fence-info";

/** Expressive Code looks this far, which leaves room for a shebang or the opener of front matter. */
const SEARCHED_LINES = 4;
const LONGEST_COMMENT = 200;

/** A comment that holds one word, perhaps after a label such as `File name:`. */
const ONE_WORD_COMMENT =
  /^(\/\/|#|--|<!--|\/\*) *(?:(?:file ?(?:name|path)?|path|example): *)?([\w.~/\\[\]()$+@-]+)(?: *(?:-->|\*\/))?$/i;

/** `./a`, `~/.a`, `/etc/a`, `src/a.b` or `src/.a`. */
const PATH = /^(?:~|\.\.?)?\/[\w.]|[\w)\]][/\\][^/\\]*\.[a-z]\w*$/i;

const PRODUCT = /^(?:Node|Next|Nuxt|Vue|React|Express)\.js$/;

/** Docs show a file of any of these languages in a fence of any other. */
const WEB_LANGUAGE = /^(?:javascript|typescript|[jt]sx|astro|vue|svelte|markup)$/;

/** The start of the code, which is all that a title depends on. */
export const headOf = (code: string): string => code.split("\n", SEARCHED_LINES).join("\n");

function familyOf(language: string | undefined, languages: Languages | undefined): string | undefined {
  const name = findLanguage(language, languages)?.name ?? language;
  return name?.replace(WEB_LANGUAGE, "web");
}

/** Hides the comment, a blank line after it, and front matter that held nothing else. Marks still count those lines. */
function hideComment(comment: string): Plugin {
  const hidden = new WeakMap<PluginContext, [first: number, last: number]>();
  return definePlugin({
    code(code, context) {
      // Earlier plugins may have taken lines out.
      const lines = splitLines(code);
      const at = lines.indexOf(comment);
      const margin = Number(lines[at - 1] === "---" && lines[at + 1] === "---");
      const last = at + margin + Number(lines[at + margin + 1]?.trim() === "");
      if (at >= 0) hidden.set(context, [at - margin + 1, last + 1]);
      return code;
    },
    tokens(tokens, line, context) {
      const [first = 0, last = 0] = hidden.get(context) ?? [];
      return line >= first && line <= last ? null : tokens;
    },
  });
}

/** Finds a comment such as `// src/app.ts` at the start of the code. */
export function readTitleComment(
  code: string,
  language: string,
  languages: Languages | undefined,
): { title: string; plugin: Plugin } | undefined {
  const lines = splitLines(headOf(code));
  const family = familyOf(language, languages);
  for (const line of lines) {
    const [, opener, name = ""] = (line.length <= LONGEST_COMMENT && ONE_WORD_COMMENT.exec(line.trim())) || [];
    const isHeading = opener === "#" && /^m(?:arkdown|dx)$/.test(family ?? "") && lines[0] !== "---";
    if (!name || isHeading || PRODUCT.test(name)) continue;
    const isDotfile = opener === "#" && /^\.\w/.test(name);
    const isOfLanguage = /.\.|file$/.test(name) && familyOf(languageOfFile(name, languages), languages) === family;
    if (isDotfile || isOfLanguage || PATH.test(name)) return { title: name, plugin: hideComment(line) };
  }
}
