import {
  EXTENSIONS,
  PRISM_EXTENSIONS,
  PRISM_WHOLE_NAMES,
  WHOLE_NAMES,
  type Words,
} from "../packages/languages/src/detect/file-names";

/** What Shiki, highlight.js and GitHub call our languages, or dialects that our grammars read well. */
const NAMES_ELSEWHERE: Words = {
  actionscript: "actionscript-3 as3",
  apacheconf: "apache",
  autohotkey: "ahk1 ahk2",
  batch: "batchfile dos",
  bsl: "1c",
  cpp: "cuda",
  css: "qss",
  diff: "udiff",
  django: "jinja-html htmldjango nunjucks",
  dot: "graphviz",
  fortran: "fortran-fixed-form fortran-free-form",
  fsharp: "f#",
  gettext: "potx",
  "go-module": "gomod",
  groovy: "nextflow nextflow-groovy nf",
  javascript: "ojs",
  lisp: "common-lisp commonlisp",
  markdown: "mdc",
  markup: "angular-html html-derivative",
  nasm: "assembly x86asm",
  objectivec: "objective-cpp objective-c++ objc++",
  pascal: "delphi",
  python: "starlark",
  regex: "regexp",
  rest: "restructuredtext",
  soy: "closure-templates",
  "splunk-spl": "splunk spl",
  typescript: "angular-ts ts-tags lit vue-vine",
  vbnet: "vb.net",
  verilog: "system-verilog systemverilog",
  vim: "viml vimscript",
  "visual-basic": "vbscript",
  vue: "vue-html",
  wiki: "wikitext mediawiki",
  yaml: "docker-compose",
};

/** Names that no grammar carries, since every bundle would pay for them: a language, and one more name for it. */
export const OTHER_NAMES: [language: string, name: string][] = [
  NAMES_ELSEWHERE,
  // Detection calls a .service file INI, but Prism has a closer grammar.
  PRISM_EXTENSIONS,
  PRISM_WHOLE_NAMES,
  EXTENSIONS,
  WHOLE_NAMES,
]
  .flatMap((words) => Object.entries(words))
  .flatMap(([language, names]) => names.split(" ").map((name): [string, string] => [language, name]));
