import bash from "@tintline/languages/bash";
import jsx from "@tintline/languages/jsx";
import { expect, test } from "vitest";
import { run, textOf } from "../../test/plugin-helpers";
import { stripComments } from "./strip-comments";

test.each([
  ["a  // b", "a"],
  ["a\n  // b\nc", "a\nc"],
  ["a /* b */ c", "a c"],
  ["  /* a */ /* b */ c", "  c"],
  ["a /* b */ /* c */ ", "a"],
  ["let/**/a", "let a"],
  ["a +/**/+ b", "a + + b"],
  ["f(/* a */b)", "f(b)"],
  ["/**\n * @param a\n\n */\nb", "b"],
  ["a /* b\n\nc */ d\n\ne", "a\nd\n\ne"],
  ["// a\n\n// b\nc", "\nc"],
  ["/* a */\n\nb", "\nb"],
  ["/* a */// b\n\nc", "\nc"],
  ["'// a' + `\n/* b */`", "'// a' + `\n/* b */`"],
  ["a\n  \nb", "a\n  \nb"],
  ["<a>\n  {/* b */}\n</a>", "<a>\n</a>"],
  ["<a>\n  {/* b\n  c */}\n</a>", "<a>\n  {\n}\n</a>"],
  ["f(() => {/* a */})", "f(() => {})"],
])("%j", (code, expected) => expect(textOf(run(code, [stripComments()], jsx))).toBe(expected));

test("a ruled line opens no comment", () => {
  expect(textOf(run("#=====\n\na", [stripComments()], bash))).toBe("\na");
});

test("keeps a shebang", () => {
  expect(textOf(run("#!/bin/sh\n# a\necho $# # b", [stripComments()], bash))).toBe("#!/bin/sh\necho $#");
});
