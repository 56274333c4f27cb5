import { EXTENSIONS, PRISM_EXTENSIONS, PRISM_WHOLE_NAMES, WHOLE_NAMES, type Words } from "./file-names";

const INTERPRETERS: Words = {
  bash: "sh bash zsh ksh dash ash bats",
  python: "python pypy uv",
  javascript: "node nodejs zx",
  typescript: "deno bun tsx ts-node",
  ruby: "ruby jruby",
  php: "php",
  lua: "lua luajit",
  powershell: "pwsh powershell",
  swift: "swift",
  kotlin: "kotlin",
  rust: "rust-script cargo",
  elixir: "elixir",
  r: "rscript",
  groovy: "groovy",
  scala: "scala scala-cli",
  dart: "dart",
  makefile: "make gmake",
};

const PRISM_INTERPRETERS: Words = {
  applescript: "osascript",
  awk: "awk gawk mawk",
  clojure: "clojure bb",
  erlang: "escript",
  haskell: "runghc runhaskell",
  julia: "julia",
  ocaml: "ocaml",
  perl: "perl",
  racket: "racket",
  scheme: "guile",
  tcl: "tclsh wish expect",
};

const lookUp = (words: Words, word = ""): string | undefined => Object.keys(words).find((key) => words[key]?.split(" ").includes(word));

/** The last part of a POSIX or Windows path, in lower case and without an ending that marks a copy. */
export const baseNameOf = (path: string): string =>
  path
    .slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1)
    .trim()
    .toLowerCase()
    .replace(/\.(?:bak|orig|dist|example|sample|template|in)$/, "");

/** Names that may have anything after them, as in `Dockerfile.dev` and `.env.local`. */
const PREFIXES: [language: string, start: RegExp][] = [
  ["docker", /^(?:docker|container)file[._-]/],
  ["makefile", /^makefile[._-]/],
  ["groovy", /^jenkinsfile[._-]/],
  ["dotenv", /^\.env\./],
];

/** A leading dot counts, so that of `.bashrc` is `bashrc`. */
const extensionOf = (name: string): string | undefined => (name.includes(".") ? name.split(".").at(-1) : undefined);

/** The language that a base name stands for, where it can stand for only one. */
export function detectByName(name: string): string | undefined {
  const listed = lookUp(WHOLE_NAMES, name) ?? lookUp(EXTENSIONS, extensionOf(name));
  // Makefile.PL is Perl.
  if (listed || isForeignName(name)) return listed;
  return PREFIXES.find(([, start]) => start.test(name))?.[0];
}

/** The same among the languages that only Prism has. */
export const prismLanguageByName = (name: string): string | undefined =>
  lookUp(PRISM_WHOLE_NAMES, name) ?? lookUp(PRISM_EXTENSIONS, extensionOf(name));

/** Whether the name is that of another language's file, whose content could pass for one of ours. */
export const isForeignName = (name: string): boolean => prismLanguageByName(name) !== undefined || /\.(?:fish|tsv)$/.test(name);

/** The programs on a `#!` line, without their folders and version numbers. `env` and its options are among them. */
const programsOf = (shebang: string): string[] =>
  shebang
    .slice("#!".length)
    .split(/\s/)
    .map((word) => baseNameOf(word).split(/[\d.]/)[0] as string);

/** The language of the interpreter on a `#!` line. */
export const detectByShebang = (line: string): string | undefined =>
  programsOf(line)
    .map((program) => lookUp(INTERPRETERS, program))
    .find(Boolean);

/** The same among the languages that only Prism has. */
export const prismLanguageByShebang = (line: string): string | undefined =>
  programsOf(line)
    .map((program) => lookUp(PRISM_INTERPRETERS, program))
    .find(Boolean);
