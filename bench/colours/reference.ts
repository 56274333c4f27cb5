import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type BundledLanguage, normalizeTheme, type ThemeRegistration } from "shiki";
import { Theme } from "shiki/textmate";
import { scopeTexts } from "../accuracy/reference";
import { CACHE_DIR } from "../corpus-tools/read";

/** What VS Code's grammar makes of some texts. */
export interface Reference {
  /** Each distinct stack of scopes, with blanks between them. */
  stacks: string[];
  /** For each text, its stretches. */
  texts: [line: number, column: number, length: number, stack: number][][];
}

/** VS Code colours the fences, tags and front matter of Markdown. Shiki does so only with the languages that are loaded. */
function embeddedIn(language: string): BundledLanguage[] {
  const usual: BundledLanguage[] = [
    "bash",
    "c",
    "cpp",
    "css",
    "diff",
    "go",
    "html-derivative",
    "java",
    "javascript",
    "json",
    "jsx",
    "python",
    "rust",
    "sql",
    "tsx",
    "typescript",
    "xml",
    "yaml",
  ];
  return language === "markdown" || language === "mdx" ? usual : [];
}

async function scope(language: string, texts: readonly string[]): Promise<Reference> {
  const indices = new Map<string, number>();
  function indexOf(stack: string): number {
    if (!indices.has(stack)) indices.set(stack, indices.size);
    return indices.get(stack) as number;
  }
  const scoped = (await scopeTexts(language, texts, embeddedIn(language))).map((stretches) =>
    stretches.map(({ line, column, text, scopes }) => [line, column, text.length, indexOf(scopes.join(" "))]),
  );
  return { stacks: [...indices.keys()], texts: scoped as Reference["texts"] };
}

/** Shiki takes seconds for each language, and its answer depends on no theme, so it is kept on disk. */
export async function referenceOf(language: string, texts: readonly string[]): Promise<Reference> {
  const folder = join(CACHE_DIR, "scopes");
  const file = join(folder, `${language}-${createHash("sha1").update(texts.join("\0")).digest("hex")}.json`);
  if (!existsSync(file)) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(`${file}.${process.pid}`, JSON.stringify(await scope(language, texts)));
    renameSync(`${file}.${process.pid}`, file);
  }
  return JSON.parse(readFileSync(file, "utf8")) as Reference;
}

type ScopePath = NonNullable<Parameters<Theme["match"]>[0]>;

/** Gives the colour of a stack of scopes under a theme, by the matcher of VS Code's own TextMate library. */
export function referenceColours(source: ThemeRegistration): (stack: string) => string {
  const { settings, fg } = normalizeTheme(structuredClone(source));
  const theme = Theme.createFromRawTheme({ settings });
  const colours = theme.getColorMap();
  const known = new Map<string, { path: ScopePath; colour: string }>();
  function resolve(stack: string): { path: ScopePath; colour: string } {
    let result = known.get(stack);
    if (!result) {
      const split = stack.lastIndexOf(" ");
      const outer = split < 0 ? undefined : resolve(stack.slice(0, split));
      const path = { parent: outer?.path ?? null, scopeName: stack.slice(split + 1) } as ScopePath;
      const own = theme.match(path)?.foregroundId;
      result = { path, colour: (own ? colours[own] : outer?.colour) ?? fg };
      known.set(stack, result);
    }
    return result;
  }
  return (stack) => resolve(stack).colour;
}
