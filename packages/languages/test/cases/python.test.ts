import { describe, expect, test } from "vitest";
import pycon from "../../src/grammars/pycon";
import python from "../../src/grammars/python";
import { typesAt } from "./types-at";

describe("python", () => {
  test.each([
    ['def f():\n    """Adds."""', "Adds", "string docstring"],
    ["x = 1\n'''Of x.'''", "Of x", "string docstring"],
    ['r"""Has \\d."""', "Has \\d", "string docstring"],
    ['x = """Text."""', "Text", "string"],
    ['run(\n    """Text."""\n)', "Text", "string"],
    ['return """Text."""', "Text", "string"],
    ["def f(a, *rest, key: dict[str, Item] = None): pass", "rest", "parameter"],
    ["def f(key: dict[str, item]): pass", "item", "plain"],
    ["def f(db=Depends(cache=True)): pass", "cache", "property"],
    ["def f(a):\n    return a, total", "total", "plain"],
    ["class A(mixins.Base, Other): pass", "Other", "class-name inherited"],
    ["for a, b in pairs: pass", "in", "keyword control-flow"],
    ["found = a in b", "in", "keyword word-operator"],
    ['text = f"Hi {name\nsize = 7', "7", "number"],
    ['f"""{total(\n7)}"""', "7", "string interpolation number"],
    ["def f(a,\ndef g(): pass", "g", "function definition"],
    ["def f(a=[1,\n    return a\nprint(a, b)", "print", "function builtin-name"],
    ["class A(B,\nimport os", "import", "keyword module"],
    ["_LIMIT = 3", "_LIMIT", "constant"],
    ['"100% sure"', "100% sure", "string"],
  ])("in %j, %j is %s", (code, text, types) => {
    expect(typesAt(python, code, text)).toBe(types);
  });

  test("answers to pycon where it is alone", () => {
    expect(python.aliases).toContain("pycon");
  });
});

describe("pycon", () => {
  const typed = "command embedded language-python";
  test.each([
    [">>> print(word)\nif only it's not so", "if only it's not so", "output"],
    [">>> 1 / 0\nZeroDivisionError: can't\n>>> pass", "pass", `${typed} keyword control-flow`],
    ['>>> s = """a\n... if b"""', "if b", `${typed} string`],
    ['>>> s = """never closed\n>>> 42', "42", `${typed} number`],
    ["    >>> 42\n    forty-two", "forty-two", "output"],
    [">>> many()\n[1,\n... 9]", "... 9]", "output"],
    ["In [1]: 42\nOut[1]: 43", "42", `${typed} number`],
    ["$ python3\n>>> 1", "$ python3", "output"],
    ["import os\nos.getcwd()", "import", `${typed} keyword module`],
    [">>> if a:\n...     b", "...", "command shell-symbol important"],
  ])("in %j, %j is %s", (code, text, types) => {
    expect(typesAt(pycon, code, text)).toBe(types);
  });
});
