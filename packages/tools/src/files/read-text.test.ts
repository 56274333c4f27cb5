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
