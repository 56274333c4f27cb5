import { expect, test } from "vitest";
import { run, typed } from "../../test/plugin-helpers";
import { plainText } from "../language/find-language";
import { fenceOptions } from "./fence";

const marked = (meta, code, type = "marked") =>
  typed(run(code, fenceOptions(`text ${meta}`, {}).plugins, plainText), type).map(([text]) => text);

test.each([
  ["/a.c/", "a.c abc", ["a.c"]],
  ["/f(/", "f(1)", ["f("]],
  ["/a\\/b/", "a/b", ["a/b"]],
  ["/ca[rt]/", "car cab cat", ["car", "cat"]],
  ["//us.*//", "ls /usr/bin/a", ["/usr/bin/"]],
  ["/ca(r|t)/", "car cat", ["r", "t"]],
  ['"ca[rt]"', "car", []],
  ['[[1, 2, "a"]]', "a\nba\na", ["a"]],
])("%s in %j", (meta, code, expected) => expect(marked(meta, code)).toEqual(expected));

test("marks inserted and deleted text", () => {
  expect(marked('ins="b" del=/a\\d/', "a1 b", "marked-inserted")).toEqual(["b"]);
  expect(marked('ins="b" del=/a\\d/', "a1 b", "marked-deleted")).toEqual(["a1"]);
});

test.each(["(a+)+", "(a|a)*", "a*a*", "a?a?a?a?a", "(a)\\1", "a{1,}a+"])(
  "does not run %s, which could backtrack for long",
  (source) => {
    expect(marked(`/${source}/`, "aaaa")).toEqual([]);
  },
);
