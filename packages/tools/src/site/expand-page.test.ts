import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import fc from "fast-check";
import { afterAll, describe, expect, it } from "vitest";
import { settle } from "../settings/settings";
import { expandPage } from "./expand-page";

const root = mkdtempSync(path.join(tmpdir(), "tintline-"));
afterAll(() => rmSync(root, { recursive: true }));
writeFileSync(path.join(root, "é.txt"), "é👋<\r\n");
writeFileSync(path.join(root, "a.py"), 'class A:\n    """One\n\n    two"""\n      \n');

const settings = await settle({ output: "semantic" }, root);
const expand = (page) => expandPage(Buffer.from(page), path.join(root, "page.html"), settings);
const block = (html, language = "text") => `<pre language="${language}" tabindex="0"><code>${html}</code></pre>`;
const INCLUDE = '<tintline-include src="é.txt">Fallback</tintline-include>';
const [AS_IS, ESCAPED] = ["é👋", "&#233;&#128075;"].map((text) => block(`<span>${text}&lt;</span>`));

describe("expandPage", () => {
  it.each([
    ["declared UTF-8", (html) => Buffer.from(`<meta charset=utf-8>ü${html}`), AS_IS],
    ["UTF-8 with a mark", (html) => Buffer.from(`\uFEFFü${html}\r\n`), AS_IS],
    ["undeclared UTF-8", (html) => Buffer.from(`ü${html}`), ESCAPED],
    ["Windows-1252", (html) => Buffer.from(`<meta charset=windows-1252>\x80${html}\x81`, "latin1"), ESCAPED],
    ["UTF-16LE", (html) => Buffer.from(`\uFEFF\uD800${html}ü`, "utf16le"), AS_IS],
    [
      "unmarked UTF-16, mostly Russian",
      (html) => Buffer.from(`${"Здравствуйте, ".repeat(400)}${html}`, "utf16le"),
      AS_IS,
    ],
    ["UTF-16BE", (html) => Buffer.from(`\uFEFF${html}ü`, "utf16le").swap16(), AS_IS],
  ])("writes into a page in %s", async (_, pageWith, html) => {
    expect(await expand(pageWith(INCLUDE))).toEqual(pageWith(html));
  });

  it("keeps any bytes around an include", async () => {
    const bytes = fc.uint8Array().map((array) => array.filter((byte) => byte !== 0x3c));
    const around = (before, html, after) => Buffer.concat([Buffer.from("\uFEFF"), before, Buffer.from(html), after]);
    await fc.assert(
      fc.asyncProperty(bytes, bytes, async (before, after) => {
        expect(await expand(around(before, INCLUDE, after))).toEqual(around(before, AS_IS, after));
      }),
      { seed: 1 },
    );
  });

  it.each(["<!--_-->", "<script>'_'</script>", "<textarea>_</textarea>", "<p title='_'>"])(
    "leaves %s alone",
    async (html) => {
      const page = html.replace("_", INCLUDE);
      expect(String(await expand(page))).toBe(page);
    },
  );

  it.each(["<template>_</template>", "<noscript>_</noscript>", "<table><tr><td>_</td>_</table>"])(
    "looks in %s",
    async (html) => {
      expect(String(await expand(html.replaceAll("_", INCLUDE)))).toBe(html.replaceAll("_", ESCAPED));
    },
  );

  it("takes nothing with an element that closes itself, and refuses one that is never closed", async () => {
    expect(String(await expand(`<TINTLINE-INCLUDE src="/é.txt"/>a${INCLUDE}b`))).toBe(`${ESCAPED}a${ESCAPED}b`);
    await expect(expand('\n<tintline-include src="a.py">rest')).rejects.toThrow(/page\.html:2: .* is never closed/);
  });

  it("colours a range by what comes before it, and removes the indentation that it shares", async () => {
    expect(String(await expand('<tintline-include src="a.py" lines="3-" dedent />'))).toBe(
      block('<span>\n</span><span><em>two"""</em>\n</span><span>  </span>', "python"),
    );
  });
});
