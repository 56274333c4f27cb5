import bash from "@tintline/languages/bash";
import css from "@tintline/languages/css";
import docker from "@tintline/languages/docker";
import javascript from "@tintline/languages/javascript";
import jsx from "@tintline/languages/jsx";
import markup from "@tintline/languages/markup";
import php from "@tintline/languages/php";
import powershell from "@tintline/languages/powershell";
import python from "@tintline/languages/python";
import session from "@tintline/languages/shell-session";
import sql from "@tintline/languages/sql";
import { expect, test } from "vitest";
import { marksOf, run } from "../../../test/plugin-helpers";
import { plainText } from "../../language/find-language";
import { notation } from "./notation";

const read = (code, language) => marksOf(run(code, [notation()], language));

test.each([
  [css, "-webkit-line-clamp: 2;\n-moz-appearance: none;\n-ms-flex: 1;"],
  [markup, "<style>\n-webkit-box-orient: vertical;\n</style>"],
  [bash, "curl example.com \\\n-H 'a: b' \\\n> out.txt"],
  [bash, "dig a \\\n+short \\\n>out.txt"],
  [docker, "RUN apt-get install \\\n-y git"],
  [powershell, "Get-Item `\n-Path a"],
  [python, "a = b \\\n+ c \\\n- d"],
  [bash, "cat <<EOF\n- one\n> two\nEOF"],
  [python, 'a = """\n- one\n"""'],
  [jsx, "<a\n  b\n>\n</a>"],
  [markup, "<a\n  b\n>text</a>"],
  [php, "$a\n->b()"],
  [javascript, "a\n+= 1"],
  [sql, "+----+\n| id |"],
  [plainText, "-rw-r--r-- 1 root a.txt"],
  [session, "$ npm test\n> app@1.0.0 test\n+ added 2 packages"],
  [{ ...plainText, name: "makefile" }, "-include a.d"],
  [{ ...plainText, name: "erlang" }, "-module(a)."],
])("%# is the code's own", (language, code) => {
  expect(read(code, language).filter(Boolean)).toEqual([code]);
});

test.each([
  [css, "-color: red;\n+-webkit-a: b;", "color: red;\n-webkit-a: b;", "deleted", "inserted"],
  [
    bash,
    "a \\\n-  -b \\\n+ -c \\\n+ d\n>e",
    "a \\\n  -b \\\n-c \\\nd\ne",
    "",
    "deleted",
    "inserted",
    "inserted",
    "highlighted",
  ],
  [javascript, "`\n+  a\n`", "`\n  a\n`", "", "inserted", ""],
  [javascript, "-a = `\n+b = `\n`", "a = `\nb = `\n`", "deleted", "inserted", ""],
  [jsx, "<a\n>  b\n/>", "<a\n  b\n/>", "", "highlighted", ""],
  [session, "-$ a\n+ $ b", "$ a\n$ b", "deleted", "inserted"],
])("%# is still a mark", (language, code, ...expected) => expect(read(code, language)).toEqual(expected));
