import { describe, expect, test } from "vitest";
import elixir from "../../src/grammars/elixir";
import lua from "../../src/grammars/lua";
import php from "../../src/grammars/php";
import r from "../../src/grammars/r";
import ruby from "../../src/grammars/ruby";
import { typesAt } from "./types-at";

function expectTypes(language, rows) {
  test.each(rows)("in %j, %j is %s", (code, text, types) => {
    expect(typesAt(language, code, text)).toBe(types);
  });
}

describe("ruby", () => {
  const three = "f(<<~a, <<-'B', <<C)\n  one\na\n  #{two}\n  B\nthree\nC\n7";
  const nested = "x = <<~A\n  #{wrap(<<~B)} rest\n    inner\n  B\n  outer\nA\n7";
  expectTypes(ruby, [
    [three, "one", "string"],
    [three, "#{two}", "string"],
    [three, "three", "string"],
    [three, "7", "number"],
    [nested, "inner", "string"],
    [nested, "outer", "string"],
    [nested, "7", "number"],
    ["f(<<~A, <<~A)\nA\nif\nA\n7", "if", "string"],
    ["run(<<~A) do |row|\n  text\nA\n  7\nend", "7", "number"],
    ["items.map { |item, (a, b)| item }", "item,", "parameter | punctuation"],
    ["run do || 7 end", "7", "number"],
    ["NameError: doesn't exist\n7", "7", "number"],
  ]);
});

describe("php", () => {
  const hooks = "class A { public int $n { get { return 1; } set(int $v) => $v; } }";
  expectTypes(php, [
    [hooks, "get", "keyword"],
    [hooks, "set", "keyword"],
    ["interface A { public int $n { get; set; } }", "set", "keyword"],
    ["a(); get('/users');", "get", "function"],
    ["a(); set($value);", "set", "function"],
    ["<td colspan=<?= $n ?> nowrap>", "nowrap", "embedded language-markup tag attr-name"],
    ['<a href="?page=<?= $n ?>" rel="next">', "rel", "embedded language-markup tag attr-name"],
    ["/** @var Item[] the items */", "Item", "comment doc-comment doc-type"],
    ["/** @return int the count */", "the count", "comment doc-comment"],
    ["/** @param $a */ 7", "7", "number"],
    ["Warning: can't open\n7", "7", "number"],
  ]);
});

describe("lua", () => {
  expectTypes(lua, [
    ["function M.run(first, second) end", "second", "parameter"],
    ["function M.run() end", "run", "function definition"],
    ["local type = item.type", "type", "plain"],
  ]);
});

describe("elixir", () => {
  expectTypes(elixir, [
    ['@doc """\nIt\'s "so".\n"""\n7', "7", "number"],
    ['@doc "\nSay \\"hi\\" twice.\n"\n7', "twice", "comment doc-comment"],
    ['@doc "\nSay \\"hi.\n"\n7', "7", "number"],
    ['~S(a #{b) <> "c"', "#{b", "string"],
    ["if empty?, do: ?a", "empty?", "plain"],
    ["if a, do: ?# , else: 7", "7", "number"],
    ["range.end", "end", "property-access"],
    ['~H"""\n<p class={@a\n"""\n7', "7", "number"],
  ]);
});

describe("r", () => {
  expectTypes(r, [
    ['r"-(a)" b)-"; 7', "b", "string"],
    ["x$function", "function", "property-access"],
    ["a %in% b", "%in%", "operator"],
    ["f <- function(a = c(b, d)) 1", "d", "plain"],
  ]);
});
