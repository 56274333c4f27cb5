import { plainText } from "../language/find-language";
import type { Language } from "../language/language";
import { splitWords } from "../words";

/** Names that are spelled with more than a capital at the start. */
const SPELLINGS =
  "CMake CSS CSV F# GLSL GraphQL HCL HTML HTTP INI JavaScript JSON JSON5 JSONC JSX LaTeX MATLAB MDX OCaml PHP " +
  "PowerShell SCSS SQL SVG TOML TSX TypeScript WGSL XML YAML";

const OTHER_NAMES: Record<string, string> = {
  ansi: "Output",
  cpp: "C++",
  csharp: "C#",
  docker: "Dockerfile",
  dotenv: ".env",
  fsharp: "F#",
  markup: "HTML",
  nginx: "nginx",
  objectivec: "Objective-C",
  pycon: "Python",
  "shell-session": "Shell",
};

const spell = (name: string): string | undefined =>
  Object.hasOwn(OTHER_NAMES, name)
    ? OTHER_NAMES[name]
    : splitWords(SPELLINGS).find((spelling) => spelling.toLowerCase() === name);

/** What readers call a language. `label` is what the author wrote, which may say more: `svg` is markup. */
export function languageNameOf(label: string, language: Language = plainText): string {
  const name = language === plainText ? label : language.name;
  return spell(label) ?? spell(name) ?? name.charAt(0).toUpperCase() + name.slice(1);
}
