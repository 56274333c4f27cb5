import { describe, expect, test } from "vitest";
import { loadGrammar } from "../samples";
import { typesAt } from "./types-at";

/** For each language: some code, a piece of it, and the types of that piece. */
const CASES = {
  c: [
    ["void put(const char *text, int size);", "text", "parameter"],
    ["int main(int count, char *words[])", "words", "parameter"],
    ["int width, height;", "width", "declared-variable"],
    ["area(width * height);", "height", "plain"],
    ["static const int LIMIT = 8;", "LIMIT", "constant declared-variable"],
    ["node->next = NULL;", "node", "receiver"],
    ['printf("%-08.3lf items");', "%-08.3lf", "string placeholder"],
    ['puts("100% sure");', "% s", "string"],
  ],
  cpp: [
    ["params.Width = 4;", "Width", "property-access"],
    ["std::vector<int> sizes;", "sizes", "declared-variable"],
    ["if (Enabled && ready) run();", "ready", "plain"],
  ],
  csharp: [
    ["class Cart : Shop.Base {}", "Shop.Base", "class-name"],
    ["var next = ready ? Start : Stop;", "Stop", "class-name reference"],
    ["class Box<T> where T : notnull {}", "notnull", "keyword"],
    ["/// Sums.</remarks>", "remarks", "comment doc-comment doc-tag"],
    ["/// <summary>a < b</summary>", "summary", "comment doc-comment doc-tag"],
  ],
  objectivec: [
    ["- (void)open:(NSString *)path\n     mode:(int)flags {", "mode", "function definition"],
    ["- (void)open:(NSString *)path\n     mode:(int)flags {", "flags", "parameter"],
    ['headers[@"Accept"] = kind;', "headers", "receiver"],
    ["- (void)unfinished\n[door lock:key];", "lock", "function method"],
  ],
  java: [
    ["import com.fooBar.util.Pair;", "com.fooBar.util.", "namespace"],
    ["void add(Map<String, Item> items) {}", "Item", "class-name"],
    ["void add(Map<String, Item> items) {}", "items", "parameter"],
    ["try (var in = open()) {}", "var", "keyword storage"],
    ["check(size > limit);", "limit", "plain"],
    ['throw new Failure("no");', "Failure", "class-name constructor"],
  ],
  kotlin: [
    ["val kind = request.object", "object", "property-access"],
    ["val next = rule.when(ready)", "when", "function"],
    ["package shop\nclass Cart", "Cart", "class-name"],
    ["val items = Stack<Item>()", "Stack", "class-name constructor"],
  ],
  swift: [
    ["struct Card: View { var size: Size }", "View", "class-name inherited"],
    ["struct Card: View { var size: Size }", "Size", "class-name"],
    ["func move(to target: Point)", "target", "parameter"],
    ['print("total \\(sum(a,\nreturn 1', "return", "keyword control-flow"],
    ["class func shared() -> Store", "func", "keyword storage"],
  ],
  go: [
    ['import (\n\t"fmt"\n)\nvar name = "text"', "fmt", "string import-path"],
    ['import (\n\t"fmt"\n)\nvar name = "text"', "text", "string"],
    ['import (\n\t"fmt"\nfunc main() { run("text") }', "text", "string"],
    ["func (s *Server) Serve(writer io.Writer)", "writer", "parameter"],
    ['import (\n\tlog "app/logs" // ours\n)', "app/logs", "string import-path"],
    ['return "done"', "done", "string"],
    ['names := []string{\n\t"first",\n}', "first", "string"],
    ["list := new(Queue)", "Queue", "class-name"],
    ["var width, height float64", "height", "plain"],
    ["scale(width * 2, height)", "width", "plain"],
  ],
  rust: [
    ['println!("{{kept}} {width:>8}");', "{width:>8}", "string placeholder"],
    ['println!("{{kept}} {width:>8}");', "{{kept}}", "string"],
    ["match text { raw if raw.is_empty() => 0 }", "raw", "plain"],
    ["let r#type = 1;", "r#type", "plain"],
    ['let path = br#"a "quoted" \\"#; next();', "next", "function"],
    ["struct Meters(u32);", "Meters", "class-name"],
    ["if count<limit {}", "<", "operator"],
  ],
  dart: [
    ["print(it's here);\nreturn 1;", "return", "keyword control-flow"],
    ["final path = r'$HOME\\'; next();", "next", "function"],
    ["show(on, hide, required: true);", "show", "function"],
    ["show(on, hide, required: true);", "on", "plain"],
    ["show(on, hide, required: true);", "required", "property"],
    ["typedef Pair = (int, int);\nfinal (a, b) = pair;", "Pair", "class-name"],
  ],
  scala: [
    ['val key = "<YOUR_KEY>\nval next = 1', "next", "declared-constant"],
    ['val price = "$amount"', "$amount", "string"],
    ['val price = f"$amount%.2f"', "$amount", "string interpolation variable"],
    ['if ready then"yes" else "no"', "then", "keyword control-flow"],
    ["val open = true; open.toString", "open", "declared-constant"],
  ],
  groovy: [
    ["def half = total / 2 // or / 3", "// or / 3", "comment"],
    ["println it's here\nreturn 1", "return", "keyword control-flow"],
    ["def price = '$amount'", "$amount", "string"],
    ["def size = items[0] / count / 2", "count", "plain"],
    ["def found = text =~ /it's/; next()", "next", "function"],
  ],
  zig: [
    ['const text = \\\\ "open\n; return;', "return", "keyword control-flow"],
    ['const @"if" = 1;', "if", "plain"],
    ["const u8len: u7 = 1;", "u8len", "plain"],
    ["const u8len: u7 = 1;", "u7", "builtin"],
  ],
};

describe.each(Object.entries(CASES))("%s", (name, cases) => {
  test.each(cases)("in %j, %j is [%s]", async (code, text, types) => {
    expect(typesAt(await loadGrammar(name), code, text)).toBe(types);
  });
});
