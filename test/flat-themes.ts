import { createRequire } from "node:module";

/** react-syntax-highlighter's Prism themes, by name. */
export const flatThemes = { ...createRequire(import.meta.url)("react-syntax-highlighter/dist/cjs/styles/prism") };
