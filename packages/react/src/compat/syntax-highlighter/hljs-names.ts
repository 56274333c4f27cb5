/** The `supportedLanguages` of the builds on highlight.js. */
export const HLJS_LANGUAGES = `
  1c abnf accesslog actionscript ada angelscript apache applescript arcade arduino armasm asciidoc aspectj autohotkey
  autoit avrasm awk axapta bash basic bnf brainfuck c-like c cal capnproto ceylon clean clojure-repl clojure cmake
  coffeescript coq cos cpp crmsh crystal csharp csp css d dart delphi diff django dns dockerfile dos dsconfig dts dust
  ebnf elixir elm erb erlang-repl erlang excel fix flix fortran fsharp gams gauss gcode gherkin glsl gml go golo
  gradle groovy haml handlebars haskell haxe hsp htmlbars http hy inform7 ini irpf90 isbl java javascript jboss-cli
  json julia-repl julia kotlin lasso latex ldif leaf less lisp livecodeserver livescript llvm lsl lua makefile
  markdown mathematica matlab maxima mel mercury mipsasm mizar mojolicious monkey moonscript n1ql nginx nim nix
  node-repl nsis objectivec ocaml openscad oxygene parser3 perl pf pgsql php-template php plaintext pony powershell
  processing profile prolog properties protobuf puppet purebasic python-repl python q qml r reasonml rib roboconf
  routeros rsl ruby ruleslanguage rust sas scala scheme scilab scss shell smali smalltalk sml sqf sql sql_more stan
  stata step21 stylus subunit swift taggerscript tap tcl thrift tp twig typescript vala vbnet vbscript-html vbscript
  verilog vhdl vim x86asm xl xml xquery yaml zephir
`;

/** For a language of `allLanguages`, the names that only highlight.js has for it or for a dialect that it reads well. */
export const HLJS_ALIASES: Record<string, string> = {
  actionscript: "as",
  applescript: "osascript",
  armasm: "arm",
  asmatmel: "avrasm",
  brainfuck: "bf",
  clojure: "clojure-repl",
  cmake: "cmake.in",
  coffeescript: "iced",
  cpp: "c-like",
  "dns-zone-file": "dns bind zone",
  erlang: "erlang-repl",
  "excel-formula": "excel",
  gcode: "nc",
  handlebars: "htmlbars html.hbs html.handlebars",
  inform7: "i7",
  java: "aspectj jsp",
  javascript: "node-repl",
  julia: "julia-repl",
  lisp: "hy hylang",
  livescript: "ls",
  log: "accesslog",
  markdown: "mkdown",
  nix: "nixos",
  objectivec: "obj-c++",
  parser: "parser3",
  pascal: "dfm freepascal lazarus lpr lfm",
  php: "php-template php3 php4 php5 php6",
  purebasic: "pb pbi",
  q: "k kdb",
  qml: "qt",
  reason: "reasonml",
  roboconf: "graph instances",
  ruby: "thor",
  smalltalk: "st",
  sql: "sql_more oracle",
  stan: "stanfuncs",
  stata: "do ado",
  tcl: "tk",
  twig: "craftcms",
  wolfram: "mma",
  xml: "xjb wsf",
  xquery: "xpath",
};
