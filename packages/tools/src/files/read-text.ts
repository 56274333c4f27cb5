import { isUtf8 } from "node:buffer";
import { readFileSync, type Stats, statSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { getBOMEncoding, normalizeEncoding, TextDecoder } from "@exodus/bytes/encoding.js";
import { MAX_LENGTH, splitLines } from "@tintline/core/internal";
import { Fault } from "../fault";
import { shown } from "./paths";
import { isCleanUtf8, unmarkedUtf16 } from "./utf-16";

/** No encoding takes more than four bytes for a character. */
export const MAX_BYTES = 4 * MAX_LENGTH;

const SNIFFED_BYTES = 8000;

const DECLARATION = /(?:^#.*?coding[:=] *|<\?xml [^>]{0,40}encoding=|<meta charset=|^@charset )["']?([\w-]+)/im;

/** The encoding of bytes with a byte-order mark, or of UTF-16 without one. */
export const markedEncoding = (bytes: Uint8Array): string | undefined =>
  getBOMEncoding(bytes) ?? unmarkedUtf16(bytes.subarray(0, SNIFFED_BYTES), bytes);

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

/** What the first two lines declare, as Python, Ruby, XML, HTML and CSS let them. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const lines = splitLines(Buffer.from(bytes.subarray(0, SNIFFED_BYTES)).toString("latin1")).slice(0, 2);
  const label = DECLARATION.exec(lines.join("\n"))?.[1] ?? "";
  // Python also writes latin-1 and euc_jp.
  const encoding = [label, label.replace("-", ""), label.replace("_", "-")].map(normalizeEncoding).find(Boolean);
  // Bytes in which the declaration can be read as ASCII are not UTF-16.
  return encoding && encoding !== "replacement" && !encoding.startsWith("utf-16") ? encoding : undefined;
}

/** `named` is only for bytes that do not show their encoding. */
function encodingOf(bytes: Uint8Array, named?: string): string {
  const isInUtf8 = named?.startsWith("utf-16") ? isCleanUtf8(bytes.subarray(0, SNIFFED_BYTES), bytes) : isUtf8(bytes);
  return markedEncoding(bytes) ?? (isInUtf8 ? "utf-8" : (named ?? declaredEncoding(bytes) ?? "utf-8"));
}

function binaryFault(bytes: Uint8Array, name: string): Fault {
  const mayBeUtf16 = decodeStrictly(bytes, "utf-16le")?.includes("\0") === false;
  const advice = mayBeUtf16 ? " If it is UTF-16, give utf-16le or utf-16be in the encoding option." : "";
  return new Fault(`${name} is a binary file: it has NUL bytes.${advice}`);
}

/** The text of a file called `name`. `fallback` is for bytes that are neither UTF-8 nor marked; no code page is guessed. */
export function decodeText(bytes: Uint8Array, name: string, fallback?: string): string {
  checkSize(bytes.length, name);
  if (/^(?:fffe0000|0000feff)/.test(Buffer.from(bytes.subarray(0, 4)).toString("hex"))) {
    throw new Fault(`${name} is in UTF-32. Save it as UTF-8.`);
  }
  const encoding = encodingOf(bytes, fallback ? checkEncoding(fallback) : undefined);
  const isUtf16 = encoding.startsWith("utf-16");
  const text = decodeStrictly(bytes, encoding);
  const hasNul = isUtf16 ? text?.slice(0, SNIFFED_BYTES).includes("\0") : bytes.subarray(0, SNIFFED_BYTES).includes(0);
  if (hasNul) throw binaryFault(bytes, name);
  if (text !== undefined) return text;
  const advice = markedEncoding(bytes)
    ? ""
    : " Save it as UTF-8, or give its encoding, such as windows-1252, in the encoding option.";
  throw new Fault(`${name}:${firstBadLine(bytes, encoding)} is not valid ${encoding.toUpperCase()}.${advice}`);
}

function checkFile(stats: Stats, file: string): void {
  if (stats.isDirectory()) throw new Fault(`${shown(file)} is a folder.`);
  checkSize(stats.size, shown(file));
}

export async function readText(file: string, fallback?: string): Promise<string> {
  checkFile(await stat(file), file);
  return decodeText(await readFile(file), shown(file), fallback);
}

/** For a caller that cannot wait, as remark's `processSync` cannot. */
export function readTextSync(file: string, fallback?: string): string {
  checkFile(statSync(file), file);
  return decodeText(readFileSync(file), shown(file), fallback);
}
