import { testCases } from "./test-cases";

testCases({
  python: [
    ["def pick[Key](self, key: Key): ...", "key", "parameter"],
    ["def pick[K: (int, list[str]), *Ts](first): ...", "first", "parameter"],
    ["class Shelf[T = str](Base[T]): ...", "Base", "class-name inherited"],
    ["lazy from a import b", "lazy", "keyword module"],
    ["lazy = 1", "lazy", "plain"],
  ],
  csharp: [
    ["class Missing(string path) : Problem(path);", "Problem", "class-name"],
    ["record struct Pair<T>(T A, T B)\n  : Base<T>(A), IPair;", "IPair", "class-name"],
    ["class A(int b) : C(Make(b));", "Make", "function"],
    ["class A(int b);\nRun(b);", "Run", "function"],
    ["int Age { get => field; }", "field", "keyword"],
    ["foreach (var field in all) Use(field);", "field", "declared-variable"],
    ["extension(string text) {", "extension", "keyword storage"],
    ["extension(path);", "extension", "function"],
  ],
  swift: [
    ["let last = consume handle", "consume", "keyword word-operator"],
    ["use(copy value)", "value", "plain"],
    ["let twin = copy value", "copy", "keyword word-operator"],
    ["discard self", "discard", "keyword word-operator"],
    ["for copy in copies {}", "copy", "plain"],
    ["list.copy()", "copy", "function"],
  ],
  kotlin: [
    ["context(log: Journal)\nfun note() {}", "context", "keyword"],
    ["context(\n  log: Journal,\n)", "context", "keyword"],
    ["val run: context(Journal) () -> Unit", "context", "keyword"],
    ["context(log) { note() }", "context", "function"],
    ["val context = 1", "context", "plain"],
  ],
  cpp: [
    ["int f(int x) pre(x > 0);", "pre", "keyword"],
    ["if (x) post(x);", "post", "function"],
    ["if (x)\n  post(x);", "post", "function"],
  ],
  typescript: [
    ['import defer * as a from "a";', "defer", "keyword module"],
    ['import defer from "a";', "defer", "imported"],
    ['import source wasm from "a";', "source", "keyword module"],
  ],
  "shell-session": [
    ["> activate\n(env)> pip list", "pip", "command function"],
    ["(env) (base) > pip list\n> exit", "exit", "command function"],
    ["$ ls\n(env)> pip list", "pip", "command function"],
    ["$ ls\n> pip list", "pip", "output"],
  ],
  astro: [
    ["{a && <script>let b</script>}", "let", "interpolation script embedded language-typescript keyword storage"],
    ["{a && <p><style>b { top: 0 }</style></p>}", "top", "interpolation style embedded language-css property"],
    ['{a && <script src="b" />}\n<hr>', "hr", "tag"],
    ["{a ? <script>b</script> : <script>c</script>}\n<hr>", "hr", "tag"],
  ],
  dotenv: [
    ['A="one\nKEY=two"\nNEXT=1', "KEY", "string"],
    ["A='one\ntwo\nKEY=2\nthree'\nNEXT=1", "KEY", "string"],
    ['A="ONE=1\nKEY=2\nTHREE=3"\nNEXT=1', "KEY", "string"],
    ['A="\nKEY=2\n"\nNEXT=1', "NEXT", "key property"],
    ['A="open\nNEXT=1', "NEXT", "key property"],
    ['A="open\n\nNEXT="1"', "NEXT", "key property"],
  ],
  makefile: [
    ["pack: STAMP = $(shell a; b)", "STAMP", "variable"],
    ["%.o: private FLAGS += a; b\nnext:", "next", "function definition"],
    ["%.o: private FLAGS += -g", "private", "keyword modifier"],
    ["all: ; X=1 make", "X", "plain"],
    ["lint:\n\t-@ # don't", "don't", "comment"],
  ],
  elixir: [
    [':"x-id"', "x-id", "symbol"],
    [":'x-id'", "x-id", "symbol"],
    ['["max-age": 2]', "max-age", "property symbol"],
    ['["a", b: "c"]', "a", "string"],
  ],
  scss: [
    ["adjust-color($c, $red: 1)", "adjust-color", "function"],
    ["color.scale($c)\nnav { top: 0 }", "nav", "selector"],
    ["li:not(.a) {}", "li", "selector"],
  ],
});
