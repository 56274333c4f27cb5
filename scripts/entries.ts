// What each package exports. The build and the package.json files follow this table: after a change, run `pnpm entries`.
// A module that begins with "use client" needs no row, since the build finds it.
import { HIGHLIGHTER_CHUNKS, HIGHLIGHTER_IMPORTS, HIGHLIGHTER_PATHS, VERSION_1_PATHS } from "./drop-in-paths";

/** Sources are given relative to `packages`. */
export interface Entry {
  source: string;
  /** What takes the place of `source` under the export condition `react-server`. */
  serverSource?: string;
  /** It holds state, such as a registry. In CommonJS, other entries then require its file in place of copying its code. */
  hasState?: boolean;
  /** The packages that only this entry imports. Keep each range wide: npm refuses an app whose own copy is outside it. */
  optionalPeers?: Record<string, string>;
  /** From a path below the entry's subpath to a generated module in the entry's folder in `dist`. Both may have a `*`. */
  paths?: Record<string, string>;
  /** Bundlers get the ES modules for `require` too, so that an app and its CommonJS dependencies share one copy. */
  prefersEsm?: boolean;
}

/** A folder in which each file is an entry, whose default export has the same type. */
export interface Collection {
  folder: string;
  extension: string;
  /** A type that core exports. */
  type: string;
}

export interface Library {
  /** Where its package.json is, from the root. */
  folder: string;
  /** By subpath. */
  entries: Record<string, Entry>;
  /** By subpath, which ends in `*`. */
  collections?: Record<string, Collection>;
  /** From a subpath to a file that is exported as it is. */
  files?: Record<string, string>;
  /** From a subpath, such as `./style.css`, to a function that gives the file's text at build time. */
  generated?: Record<string, () => string | Promise<string>>;
  /** Sources that get an ES module of their own, by its name, though no subpath exports them. */
  chunks?: Record<string, string>;
  /** The `imports` of its package.json. */
  imports?: object;
  /** The source of the package's command. */
  command?: string;
}

const VIRTUALIZER = { "@tanstack/react-virtual": "^3.13.0" };

const COMPAT: Entry = { source: "react/src/entries/compat.ts" };

/** `tintline` and `@tintline/react` both have these. */
const COMPONENTS: Record<string, Entry> = {
  ".": { source: "react/src/entries/index.ts", serverSource: "react/src/server/index.ts" },
  "./lite": { source: "react/src/entries/lite.ts", serverSource: "react/src/server/lite.ts" },
  "./virtual": { source: "react/src/entries/virtual.ts", optionalPeers: VIRTUALIZER },
  "./virtual/lite": { source: "react/src/entries/virtual-lite.ts", optionalPeers: VIRTUALIZER },
  "./diff": { source: "react/src/entries/diff.ts" },
  "./diff/lite": { source: "react/src/entries/diff-lite.ts" },
  "./compat": COMPAT,
};

export const CORE: Entry = { source: "core/src/index.ts" };
const LANGUAGES: Entry = { source: "languages/src/index.ts", hasState: true };
const COPY: Entry = { source: "core/src/copy/index.ts" };
const ALL_LANGUAGES: Entry = { source: "languages/src/all.ts", hasState: true };

export const GRAMMARS: Collection = { folder: "languages/src/grammars", extension: ".ts", type: "Grammar" };
const THEMES: Collection = { folder: "themes/src", extension: ".json", type: "RuleTheme" };

// An app's bundler drops an unused file whole, but within a file it keeps whatever might have a side effect, as much of
// the scope tables and of Prism's languages seems to.
const CORE_CHUNKS = { "chunk-vscode": "core/src/theme/vscode/from-vscode-theme.ts" };
const COMPONENT_CHUNKS = {
  "chunk-prism": "languages/src/compat/bundled-prism.ts",
  "chunk-complete-prism": "languages/src/compat/complete-prism.ts",
  "chunk-version-1-prism": "languages/src/compat/version-1.ts",
};

const STYLESHEET = {
  "./style.css": async (): Promise<string> => (await import("../packages/core/src/stylesheet/layout-css")).layoutCss(),
};

const COMMAND = "tools/src/bin.ts";

export const LIBRARIES = {
  tintline: {
    folder: ".",
    entries: {
      ...COMPONENTS,
      "./hooks": { source: "react/src/entries/hooks.ts" },
      "./compat": { ...COMPAT, paths: VERSION_1_PATHS },
      "./react-syntax-highlighter": {
        source: "react/src/entries/react-syntax-highlighter.ts",
        paths: HIGHLIGHTER_PATHS,
        prefersEsm: true,
      },
      "./core": CORE,
      "./markdown": { source: "languages/src/markdown-adapters.ts" },
      "./markdown/files": { source: "tools/src/markdown/code-files.ts" },
      "./pre": { source: "react/src/entries/pre.ts" },
      "./copy": COPY,
      "./tabs": { source: "core/src/tabs/index.ts" },
      "./twoslash": { source: "tools/src/twoslash/index.ts", optionalPeers: { twoslash: ">=0.2.0" } },
      "./languages": LANGUAGES,
      "./languages/all": ALL_LANGUAGES,
      "./shiki": { source: "languages/src/shiki/from-shiki.ts" },
    },
    collections: { "./languages/*": GRAMMARS, "./themes/*": THEMES },
    files: { "./theme.schema.json": "./packages/themes/theme.schema.json" },
    generated: {
      ...STYLESHEET,
      "./twoslash.css": async () => (await import("../packages/tools/src/twoslash/css")).twoslashCss(),
    },
    chunks: { ...CORE_CHUNKS, ...COMPONENT_CHUNKS, ...HIGHLIGHTER_CHUNKS },
    imports: HIGHLIGHTER_IMPORTS,
    command: COMMAND,
  },
  core: {
    folder: "packages/core",
    generated: STYLESHEET,
    entries: { ".": CORE, "./markdown": { source: "core/src/markdown/index.ts" }, "./copy": COPY },
    chunks: CORE_CHUNKS,
  },
  languages: {
    folder: "packages/languages",
    entries: { ".": LANGUAGES, "./all": ALL_LANGUAGES },
    collections: { "./*": GRAMMARS },
  },
  themes: {
    folder: "packages/themes",
    entries: { ".": { source: "themes/src/index.ts" } },
    collections: { "./*": THEMES },
    files: { "./theme.schema.json": "./theme.schema.json" },
  },
  react: { folder: "packages/react", entries: COMPONENTS, generated: STYLESHEET, chunks: COMPONENT_CHUNKS },
  tools: {
    folder: "packages/tools",
    entries: { ".": { source: "tools/src/index.ts" } },
    command: COMMAND,
  },
} satisfies Record<string, Library>;
