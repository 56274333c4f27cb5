// The rows that the table of entries has for the libraries that `tintline` replaces. `build/drop-ins` writes their files.

const HIGHLIGHTER = "react-syntax-highlighter";
const HIGHLIGHTER_SOURCE = "react/src/compat/syntax-highlighter";

/** `esm` and `cjs` lead to the same modules: `import` or `require` decides the format. */
export const HIGHLIGHTER_PATHS: Record<string, string> = Object.fromEntries(
  ["esm", "cjs"].flatMap((format) => [
    [`dist/${format}`, "index"],
    [`dist/${format}/*.js`, "*"],
    [`dist/${format}/*`, "*"],
  ]),
);

export const VERSION_1_PATHS: Record<string, string> = {
  prism: "prism",
  "themes/*/index.cjs.js": "themes/*",
  "themes/*/index.js": "themes/*",
  "themes/*": "themes/*",
};

/** From the original's file for each build to its name in the entry. */
export const HIGHLIGHTER_BUILDS: Record<string, string> = {
  "default-highlight": "default",
  light: "Light",
  "light-async": "LightAsync",
  prism: "Prism",
  "prism-async": "PrismAsync",
  "prism-async-light": "PrismAsyncLight",
  "prism-light": "PrismLight",
};

export const highlighterChunk = (file: string): string => `chunk-highlighter-${file}`;

/** With a file for each build, a page that has a light one gets nothing of the others' languages. */
export const HIGHLIGHTER_CHUNKS: Record<string, string> = {
  ...Object.fromEntries(
    Object.keys(HIGHLIGHTER_BUILDS).map((file) => [highlighterChunk(file), `${HIGHLIGHTER_SOURCE}/builds/${file}.ts`]),
  ),
  [highlighterChunk("create-element")]: `${HIGHLIGHTER_SOURCE}/create-element.ts`,
  [highlighterChunk("own-tokenizer")]: `${HIGHLIGHTER_SOURCE}/own-tokenizer.tsx`,
};

/** What a server has at once and a browser fetches: for each specifier, the module in `dist` for the one and the other. */
export const SERVER_IMPORTS: Record<string, [server: string, browser: string]> = {
  "#server-syntaxes": [`${HIGHLIGHTER}/server-syntaxes`, `${HIGHLIGHTER}/server-syntaxes-names`],
  "#server-detection": ["languages", `${HIGHLIGHTER}/no-detection`],
};

const SERVER_CONDITIONS = ["node", "workerd", "edge-light", "react-server"];

/** For `imports` in package.json. */
export const HIGHLIGHTER_IMPORTS: object = Object.fromEntries(
  Object.entries(SERVER_IMPORTS).map(([specifier, [server, browser]]) => {
    const onServers = SERVER_CONDITIONS.map((condition) => [condition, `./dist/${server}.js`]);
    return [specifier, { ...Object.fromEntries(onServers), default: `./dist/${browser}.js` }];
  }),
);
