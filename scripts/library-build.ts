import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import type { Options } from "tsup";
import { bundleRefractor, jsonAsDefaultExport, keepApart, lazyGrammars } from "./esbuild-plugins";

const packages = fileURLToPath(new URL("../packages", import.meta.url));

interface Library {
  /** From the name of a file in `dist` to its source, relative to `packages`. */
  entries: Record<string, string>;
  /** Like `entries`, for the modules that begin with "use client". */
  clientEntries?: Record<string, string>;
  /** The folder of `dist` that gets a module for each grammar. */
  grammars?: string;
  /** The same for themes. */
  themes?: string;
  /** Like `entries`, for those that need neither CommonJS nor types of their own. */
  bareEntries?: Record<string, string>;
}

const inPackages = (entries: Record<string, string>): Record<string, string> =>
  Object.fromEntries(Object.entries(entries).map(([name, source]) => [name, path.join(packages, source)]));

const withoutExtension = (file: string): string => file.replace(/\.\w+$/, "");

/**
 * An app's minifier cannot shorten the names of fields, so the build does it for these. Each is private to one build,
 * and is the name of nothing in React, Prism, the DOM or Tintline's own formats.
 */
export const PRIVATE_FIELDS =
  /^(?:stickyRegex|verdicts|foldsCase|takesBlank|probes|isComment|takesWord|groupTypes|needsGroups|lastOuter|lastInner|rulesAt|isWord|remembered|embedded|styleOf|stylers|styler|knownLanguage|family|depth|tables|frame|outerFrame|ruleOptions|wordBuckets)$/;

const shared = {
  target: "es2022",
  platform: "neutral",
  tsconfig: path.join(packages, "../tsconfig.base.json"),
  silent: true,
  // Otherwise tsup would mark it as external before `bundleRefractor` is asked.
  noExternal: [/^refractor/],
  external: [/^node:/],
  removeNodeProtocol: false,
  minifySyntax: true,
  // These are for the app's bundler to settle.
  replaceNodeEnv: false,
  esbuildOptions(options) {
    options.chunkNames = "chunk-[hash]";
    options.mangleProps = PRIVATE_FIELDS;
  },
} satisfies Options;

/** esbuild imports every chunk that an entry could reach, for its side effects. There are none, and loading takes time. */
const dropBareChunkImports: NonNullable<Options["plugins"]>[number] = {
  name: "drop-bare-chunk-imports",
  renderChunk: (code) => ({ code: code.replace(/^import "\.\/chunk-\w+\.js";\n/gm, "") }),
};

function collectionBuild(folder: string, type: string, sources: string, extension: string): Options {
  const files = readdirSync(path.join(packages, sources)).filter(
    (file) => path.extname(file) === extension && !file.includes(".test."),
  );
  const outDir = path.join("dist", folder);
  // All modules of a collection have the same type, so their declarations need no compiler.
  mkdirSync(outDir, { recursive: true });
  for (const name of files.map(withoutExtension)) {
    for (const [declaration, script] of [
      [".d.ts", ".js"],
      [".d.cts", ".cjs"],
    ]) {
      const from = `../core${script}`;
      writeFileSync(
        path.join(outDir, name + declaration),
        `import type { ${type} } from "${from}";\n\ndeclare const ${name}: ${type};\nexport default ${name};\n`,
      );
    }
  }
  return {
    ...shared,
    outDir,
    format: ["esm", "cjs"],
    // In CommonJS this also writes a plain `exports.default`, which is what the declarations say.
    splitting: true,
    entry: Object.fromEntries(files.map((file) => [withoutExtension(file), path.join(packages, sources, file)])),
    esbuildPlugins: [jsonAsDefaultExport],
  };
}

/** The entries of the components, which `tintline` and `@tintline/react` both have. */
export const components = {
  entries: {
    index: "react/src/entries/index.ts",
    lite: "react/src/entries/lite.ts",
    virtual: "react/src/entries/virtual.ts",
    "virtual-lite": "react/src/entries/virtual-lite.ts",
    compat: "react/src/entries/compat.ts",
  },
  bareEntries: { server: "react/src/entries/server.ts", "server-lite": "react/src/entries/server-lite.ts" },
  clientEntries: {
    "lazy-editors": "react/src/entries/lazy-editors.ts",
    "code-editor": "react/src/entries/code-editor.ts",
    "code-editor-lite": "react/src/entries/code-editor-lite.ts",
    "copy-button": "react/src/code-block/copy-button.tsx",
    "tabs-shell": "react/src/code-tabs/tabs-shell.tsx",
  },
} satisfies Library;

/** The tsup configuration of a package: ESM, CommonJS and types for both. */
export function libraryBuild({ entries, clientEntries = {}, grammars, themes, bareEntries = {} }: Library): Options[] {
  rmSync("dist", { recursive: true, force: true });
  const clients = inPackages(clientEntries);
  const entry = { ...inPackages(entries), ...clients };
  // CommonJS has no shared chunks, and there must be only one `commonLanguages`.
  const stateful = Object.fromEntries(
    Object.entries(entry).filter(([, source]) => source.endsWith(path.join("languages", "src", "index.ts"))),
  );
  const collectionTypes: Library["entries"] = grammars || themes ? { core: "core/src/index.ts" } : {};
  return [
    {
      ...shared,
      entry: { ...entry, ...inPackages(bareEntries) },
      format: "esm",
      plugins: [dropBareChunkImports],
      esbuildPlugins: [
        keepApart(clients, ".js"),
        jsonAsDefaultExport,
        bundleRefractor("esm"),
        ...(grammars ? [lazyGrammars(grammars)] : []),
      ],
    },
    {
      ...shared,
      entry,
      format: "cjs",
      esbuildPlugins: [keepApart({ ...clients, ...stateful }, ".cjs"), jsonAsDefaultExport, bundleRefractor("cjs")],
    },
    {
      ...shared,
      entry: inPackages({ ...entries, ...collectionTypes }),
      format: ["esm", "cjs"],
      dts: { only: true, compilerOptions: { baseUrl: path.join(packages, "..") } },
    },
    ...(grammars ? [collectionBuild(grammars, "Grammar", "languages/src/grammars", ".ts")] : []),
    ...(themes ? [collectionBuild(themes, "RuleTheme", "themes/src", ".json")] : []),
  ];
}
