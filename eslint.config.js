import js from "@eslint/js";
import { createTypeScriptImportResolver } from "eslint-import-resolver-typescript";
import importX from "eslint-plugin-import-x";
import reactHooks from "eslint-plugin-react-hooks";
import regexp from "eslint-plugin-regexp";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const TESTS = ["**/*.test.{ts,tsx}", "test/**", "packages/*/test/**"];

/** Lets a package's source import its own files and what `allowed` matches, and nothing else. */
const layer = (folder, allowed, ignores = []) => ({
  files: [`packages/${folder}/src/**`],
  ignores: [...TESTS, ...ignores],
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          { regex: `^(?!\\.|(?:${allowed})(?:/|$))`, message: `See the layout in docs/architecture.md.` },
          { regex: "^\\..*/(?:core|languages|themes|react|tools)/src/", message: "Import a package by its name." },
        ],
      },
    ],
  },
});

/** Core's folders, in order. Those in one row stand side by side. */
const CORE_FOLDERS = [
  ["regex"],
  ["language"],
  ["tokenizer"],
  ["theme", "prism"],
  ["pipeline"],
  ["plugins", "copy", "tabs"],
  ["block"],
  ["stylesheet", "output"],
  ["markdown"],
];

/** Lets each folder import only from the rows before its own. */
const coreZones = CORE_FOLDERS.flatMap((row, index) =>
  row.map((folder) => ({
    target: `packages/core/src/${folder}`,
    from: CORE_FOLDERS.slice(index)
      .flat()
      .filter((other) => other !== folder)
      .map((other) => `packages/core/src/${other}`),
    message: "See the order of core's folders in docs/architecture.md.",
  })),
).filter(({ from }) => from.length > 0);

export default defineConfig(
  globalIgnores(["**/dist", "storybook-static", "bench/corpus", "bench/.cache", "packages/languages/samples"]),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    plugins: { regexp, "react-hooks": reactHooks },
    rules: {
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }],
      "react-hooks/rules-of-hooks": "error",
      "react-hooks/exhaustive-deps": "error",
    },
  },
  {
    files: ["packages/*/src/**/*.{ts,tsx}", "bench/**/*.{ts,tsx}", "stories/**/*.{ts,tsx}", "scripts/**/*.ts"],
    ignores: TESTS,
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    files: ["packages/*/src/**/*.{ts,tsx}"],
    ignores: TESTS,
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts", ".tsx"],
      "import-x/parsers": { "@typescript-eslint/parser": [".ts", ".tsx"] },
      "import-x/resolver-next": [createTypeScriptImportResolver()],
    },
    rules: {
      "import-x/no-cycle": ["error", { ignoreExternal: true }],
      "import-x/no-restricted-paths": ["error", { basePath: import.meta.dirname, zones: coreZones }],
      "regexp/no-super-linear-backtracking": "error",
      "regexp/no-super-linear-move": "error",
      "regexp/no-dupe-disjunctions": "error",
    },
  },
  {
    // A grammar's expressions are sticky and are not retried inside a word, which this rule cannot know.
    // `pnpm bench:growth` covers rules that scan far and fail.
    files: ["packages/languages/src/{grammars,fragments}/**"],
    rules: { "regexp/no-super-linear-move": "off" },
  },
  { files: TESTS, rules: { "@typescript-eslint/no-explicit-any": "off" } },
  {
    files: ["test/clients/fixtures/{docusaurus,jest,metro}/**"],
    languageOptions: { globals: globals.jest },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  layer("core", "\\."),
  layer("themes", "@tintline/core"),
  layer("languages", "@tintline/core|refractor|npm-to-yarn"),
  layer("react", "@tintline/core|@tintline/themes/vsDark|react|@tanstack/react-virtual|diff", [
    "packages/react/src/{entries,bindings,compat}/**",
  ]),
  layer("tools", "(?!@tintline/react|react).*"),
);
