// The factories at `dist/*/highlight` and `dist/*/async-syntax-highlighter`, for an app's own refractor or lowlight.
import { createRegistry, type HastNode, type Language, normalizeHast } from "@tintline/core";
import { cached } from "@tintline/core/internal";
import * as React from "react";
import { createHighlighter } from "./create-highlighter";
import { hljsNaming } from "./hljs-classes";
import { prismNaming } from "./prism-classes";
import type { Stylesheet, SyntaxHighlighterProps } from "./types";

/** refractor, or version 1 of lowlight, which takes the language first and has `highlightAuto`. */
interface AstGenerator {
  highlight(first: string, second: string): HastNode | HastNode[] | { value: HastNode[] };
  highlightAuto?(code: string): { value: HastNode[] };
  listLanguages(): string[];
}

type Component = (props: SyntaxHighlighterProps) => React.ReactElement;

export const checkForListedLanguage = (generator: AstGenerator, name: string): boolean =>
  generator.listLanguages().includes(name);

function languageOf(generator: AstGenerator, name: string): Language {
  const treeOf = (code: string): unknown =>
    generator.highlightAuto
      ? (generator.highlight(name, code) as { value: unknown }).value
      : generator.highlight(code, name);
  return { name, tokenize: (code) => normalizeHast(treeOf(code) as HastNode) };
}

export function highlight(generator: AstGenerator | null, defaultStyle?: Stylesheet): Component {
  const languages = new Map<string, Language>();
  return createHighlighter({
    naming: generator?.highlightAuto ? hljsNaming : prismNaming,
    languages: createRegistry(),
    defaultStyle,
    choose: (name) => ({
      language:
        generator && checkForListedLanguage(generator, name)
          ? cached(languages, name, () => languageOf(generator, name))
          : undefined,
    }),
  });
}

type Register = (name: string, language: unknown) => void;
type LanguageLoader = (register: Register) => Promise<void>;

export const createLanguageLoader =
  (name: string, load: () => Promise<{ default?: unknown }>): LanguageLoader =>
  async (register) => {
    const module = await load();
    register(name, module.default ?? module);
  };

interface AsyncOptions {
  loader(): Promise<AstGenerator>;
  registerLanguage?(generator: AstGenerator, name: string, language: unknown): void;
  languageLoaders?: Record<string, LanguageLoader>;
  supportedLanguages?: string[];
}

export function createAsyncHighlighter({ loader, languageLoaders = {}, ...options }: AsyncOptions): Component {
  let Current = highlight(null);
  let loading: Promise<AstGenerator> | undefined;
  const preload = (): Promise<AstGenerator> =>
    (loading ??= loader().then((generator) => {
      Current = highlight(generator);
      return generator;
    }));
  const registerLanguage: Register = (name, language) =>
    void preload().then((generator) => options.registerLanguage?.(generator, name, language));

  async function loadLanguage(name: string): Promise<void> {
    const generator = await preload();
    if (!Object.hasOwn(languageLoaders, name) || checkForListedLanguage(generator, name)) return;
    await languageLoaders[name]?.((...entry) => options.registerLanguage?.(generator, ...entry));
  }

  function AsyncHighlighter(props: SyntaxHighlighterProps): React.ReactElement {
    const { language = "" } = props;
    const [, renderAgain] = React.useReducer((count: number) => count + 1, 0);
    React.useEffect(() => void loadLanguage(language).then(renderAgain, console.error), [language]);
    return <Current {...props} />;
  }

  const { supportedLanguages = Object.keys(languageLoaders) } = options;
  return Object.assign(AsyncHighlighter, { preload, registerLanguage, loadLanguage, supportedLanguages });
}
