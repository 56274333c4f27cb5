/** For each language, the words that stand for it. */
type Words = Record<string, string>;

const EXTENSIONS: Words = {
  javascript: "js mjs cjs",
  jsx: "jsx",
  typescript: "ts mts cts",
  tsx: "tsx",
  css: "css pcss postcss",
  scss: "scss",
  markup: "html htm xhtml",
  xml: "xml svg xsd xsl xslt rss atom wsdl xaml plist storyboard xib csproj fsproj vbproj vcxproj props targets resx nuspec",
  vue: "vue",
  svelte: "svelte",
  json: "json jsonc json5 jsonl ndjson geojson webmanifest ipynb har babelrc jshintrc swcrc",
  yaml: "yaml yml clang-format clang-tidy",
  toml: "toml",
  ini: "ini editorconfig gitconfig gitmodules npmrc flake8 pylintrc coveragerc desktop",
  markdown: "md markdown mdx",
  diff: "diff patch",
  bash: "sh bash zsh ksh bats env envrc bashrc bash_profile bash_aliases bash_logout zshrc zshenv zprofile profile",
  powershell: "ps1 psm1 psd1",
  python: "py pyi pyw gyp gypi",
  ruby: "rb rake gemspec podspec ru",
  php: "php phtml",
  lua: "lua rockspec",
  sql: "sql psql pgsql ddl",
  graphql: "graphql graphqls gql",
  hcl: "hcl tf tfvars tofu nomad",
  docker: "dockerfile containerfile",
  c: "c",
  cpp: "cpp cc cxx c++ hpp hh hxx h++ ipp tpp cppm ino",
  objectivec: "mm",
  go: "go",
  rust: "rs",
  java: "java",
  kotlin: "kt kts",
  swift: "swift",
  csharp: "cs csx",
};

const WHOLE_NAMES: Words = {
  docker: "dockerfile containerfile",
  ruby: "gemfile rakefile podfile vagrantfile brewfile fastfile guardfile",
  toml: "pipfile cargo.lock poetry.lock uv.lock",
  json: "composer.lock pipfile.lock flake.lock deno.lock",
  python: "sconstruct sconscript",
  ini: "setup.cfg",
  bash: "pkgbuild",
};

/** Extensions and names of other languages, whose content could pass for one of ours. */
const FOREIGN =
  /(?:^makefile|^cmakelists\.txt|\.(?:pl|pm|dart|scala|groovy|gradle|exs?|erl|hs|ml|clj|r|jl|zig|nim|fs|vb|sol|less|sass|proto|cmake|mk|bat|cmd|fish|tex|rst|[ct]sv|log))$/;

export const isForeignName = (name: string): boolean => FOREIGN.test(name);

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
};

const lookUp = (words: Words, word = ""): string | undefined => Object.keys(words).find((key) => words[key]?.split(" ").includes(word));

/** The last part of a POSIX or Windows path, in lower case and without an ending that marks a copy. */
export const baseNameOf = (path: string): string =>
  path
    .slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1)
    .trim()
    .toLowerCase()
    .replace(/\.(?:bak|orig|dist|example|sample|template|in)$/, "");

/** The language that a base name stands for, where it can stand for only one. */
export function detectByName(name: string): string | undefined {
  const parts = name.split(".");
  return (
    lookUp(WHOLE_NAMES, name) ??
    (parts.length > 1 ? lookUp(EXTENSIONS, parts.at(-1)) : undefined) ??
    (/^(?:docker|container)file[._-]/.test(name) ? "docker" : name.startsWith(".env.") ? "bash" : undefined)
  );
}

/** The language of the interpreter on a `#!` line. `env`, its options and a version number are passed over. */
export function detectByShebang(line: string): string | undefined {
  return line
    .slice(2)
    .split(/\s/)
    .map((word) => lookUp(INTERPRETERS, baseNameOf(word).split(/[\d.]/)[0]))
    .find(Boolean);
}
