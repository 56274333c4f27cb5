import { describe, expect, it } from "vitest";
import { decodeText } from "./read-text";

const TEXT = 'let a;\nlet b = "café €";\n';
const utf16 = (text) => Buffer.from(text, "utf16le");
const WINDOWS_1252 = Buffer.from(TEXT.replace("€", "\x80"), "latin1");

describe("decodeText", () => {
  it.each([
    ["UTF-8", Buffer.from(TEXT)],
    ["UTF-8 with a mark", Buffer.from(`\uFEFF${TEXT}`)],
    ["UTF-16LE with a mark", utf16(`\uFEFF${TEXT}`)],
    ["UTF-16BE with a mark", utf16(`\uFEFF${TEXT}`).swap16()],
    ["UTF-16LE", utf16(TEXT)],
    ["UTF-16BE", utf16(TEXT).swap16()],
  ])("reads %s, whatever the fallback", (_, bytes) => {
    expect([decodeText(bytes, "a"), decodeText(bytes, "a", "latin1")]).toEqual([TEXT, TEXT]);
  });

  describe.each([
    ["Russian", "// Приветствие пользователю\nпечать(имя)\n"],
    ["Chinese", "# 一个简单的例子，上下文无关\n打印一下结果\n"],
    ["Japanese", "// これはサンプルです。\r\n表示する👋\r\n"],
    ["Hindi", "# नमस्ते दुनिया\n"],
    ["one line of Chinese", "你好，世界\n"],
    ["a long text", "a" + "数据👋".repeat(1500).replace(/(.{60})/gu, "$1\n")],
  ])("%s in UTF-16 with no mark", (_, text) => {
    it.each([undefined, "utf-16le", "windows-1251"])("is read with the fallback %s", (fallback) => {
      expect(decodeText(utf16(text), "a", fallback)).toBe(text);
      expect(decodeText(utf16(text).swap16(), "a", fallback)).toBe(text);
    });
  });

  it.each(["Привет", "中文", "一个"])("reads %s, which has no blank, in the UTF-16 that is named", (text) => {
    expect(decodeText(utf16(text), "a", "utf-16le")).toBe(text);
    expect(decodeText(utf16(text).swap16(), "a", "utf-16be")).toBe(text);
  });

  it("reads UTF-8 though UTF-16 is named", () => {
    expect(decodeText(Buffer.from("\x1b[1mПривет!\n"), "a", "utf-16le")).toBe("\x1b[1mПривет!\n");
  });

  it.each([
    ["UTF-8", Buffer.from("печать(имя_пользователя)1\n\0")],
    ["Latin-1", Buffer.from("message=résultats-finaux\n\0", "latin1")],
  ])("does not take %s with a stray NUL for UTF-16", (_, bytes) => {
    expect(bytes.length % 2).toBe(0);
    expect(() => decodeText(bytes, "a")).toThrow("is a binary file");
  });

  it("says what to do with UTF-16 that it cannot recognise", () => {
    expect(() => decodeText(utf16("一个例子"), "a")).toThrow("If it is UTF-16, give utf-16le");
  });

  it.each([
    "#!/usr/bin/env python\n# -*- coding: latin-1 -*-\n",
    "# encoding: cp1252\n",
    '<?xml version="1.0" encoding="ISO-8859-1"?>\n',
    "<!doctype html><meta charset=windows-1252>",
    '@charset "iso-8859-15";\n',
  ])("reads the code page that %j declares, unless the file is in UTF-8", (head) => {
    for (const encoding of ["latin1", "utf8"] as const) {
      expect(decodeText(Buffer.from(`${head}café`, encoding), "a")).toBe(`${head}café`);
    }
  });

  it("reads a code page only when it is named", () => {
    expect(decodeText(WINDOWS_1252, "a", "windows-1252")).toBe(TEXT);
    expect(() => decodeText(WINDOWS_1252, "a.js")).toThrow(/^a\.js:2 is not valid UTF-8.*windows-1252/);
  });

  it.each([
    [[0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 0x0d], "is a binary file"],
    [[0, 0, 0, 0], "is a binary file"],
    [[0xff, 0xfe, 0, 0, 0x61, 0, 0, 0], "is in UTF-32"],
    [[0xff, 0xfe, 0x61], "is not valid UTF-16LE"],
  ])("refuses %j", (bytes, cause) => {
    expect(() => decodeText(Buffer.from(bytes), "a", "windows-1252")).toThrow(cause);
  });
});
