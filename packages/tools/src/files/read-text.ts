import { readFile, stat } from "node:fs/promises";
import { getBOMEncoding, normalizeEncoding, TextDecoder } from "@exodus/bytes/encoding.js";
import { MAX_LENGTH, splitLines } from "@tintline/core/internal";
import { Fault } from "../fault";
import { shown } from "./paths";

/** No encoding takes more than four bytes for a character. */
export const MAX_BYTES = 4 * MAX_LENGTH;

const SNIFFED_BYTES = 8000;

/** The encoding of bytes with a byte-order mark, or of UTF-16 without one: mostly ASCII leaves every other byte zero. */
export function markedEncoding(bytes: Uint8Array): string | undefined {
  const marked = getBOMEncoding(bytes);
  if (marked || bytes.length % 2) return marked ?? undefined;
  const head = bytes.subarray(0, SNIFFED_BYTES);
  const zeros = (side: number): number => head.filter((byte, at) => !byte && at % 2 === side).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) <= head.length / 4 || Math.min(even, odd) > head.length / 40) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

export const lineAt = (text: string, offset: number): number => splitLines(text.slice(0, offset)).length;

function firstBadLine(bytes: Uint8Array, encoding: string): number {
  const text = new TextDecoder(encoding).decode(bytes);
  return lineAt(text, text.indexOf("\uFFFD"));
}

function checkSize(bytes: number, name: string): void {
  if (bytes > MAX_BYTES) throw new Fault(`${name} is over the limit of ${MAX_LENGTH} characters.`);
}

export function checkEncoding(label: string): string {
  const encoding = normalizeEncoding(label);
  if (encoding && encoding !== "replacement") return encoding;
  throw new Fault(`there is no encoding "${label}". Use a name such as windows-1252, shift_jis or utf-16le.`);
}

/** The text of a file called `name`. `fallback` is for bytes that are neither UTF-8 nor marked; nothing is guessed. */
export function decodeText(bytes: Uint8Array, name: string, fallback?: string): string {
  checkSize(bytes.length, name);
  if (/^(?:fffe0000|0000feff)/.test(Buffer.from(bytes.subarray(0, 4)).toString("hex"))) {
    throw new Fault(`${name} is in UTF-32. Save it as UTF-8.`);
  }
  const other = fallback && checkEncoding(fallback);
  const marked = markedEncoding(bytes);
  const text =
    decodeStrictly(bytes, marked ?? "utf-8") ?? (other && !marked ? decodeStrictly(bytes, other) : undefined);
  const isBinary =
    text === undefined
      ? !marked && bytes.subarray(0, SNIFFED_BYTES).includes(0)
      : text.slice(0, SNIFFED_BYTES).includes("\0");
  if (isBinary) throw new Fault(`${name} is a binary file: it has NUL bytes.`);
  if (text !== undefined) return text;
  const tried = marked ?? other ?? "utf-8";
  const advice = marked ? "" : " Save it as UTF-8, or give its encoding, such as windows-1252, in the encoding option.";
  throw new Fault(`${name}:${firstBadLine(bytes, tried)} is not valid ${tried.toUpperCase()}.${advice}`);
}

export async function readText(file: string, fallback?: string): Promise<string> {
  const stats = await stat(file);
  if (stats.isDirectory()) throw new Fault(`${shown(file)} is a folder.`);
  checkSize(stats.size, shown(file));
  return decodeText(await readFile(file), shown(file), fallback);
}
