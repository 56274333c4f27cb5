import { TextDecoder } from "@exodus/bytes/encoding.js";
import sniffEncoding from "html-encoding-sniffer";
import { markedEncoding } from "../files/read-text";

/** A page read one code unit to a character. That loses nothing, whatever its encoding and however broken. */
export interface PageText {
  units: string;
  bytesPerUnit: number;
  /** What these bytes of the page say. */
  decode(bytes: Uint8Array): string;
  /** Bytes that say this HTML in the page. */
  encode(html: string): Buffer;
}

const reference = (character: string): string => `&#${character.codePointAt(0)};`;

export function readPage(page: Buffer): PageText {
  const marked = markedEncoding(page);
  if (marked?.startsWith("utf-16")) {
    const toLittle = (bytes: Uint8Array): Buffer => {
      const even = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)));
      return marked === "utf-16be" ? even.swap16() : even;
    };
    const decode = (bytes: Uint8Array): string => toLittle(bytes).toString("utf16le");
    return { units: decode(page), bytesPerUnit: 2, decode, encode: (html) => toLittle(Buffer.from(html, "utf16le")) };
  }
  // The sniffer cannot say "unknown", so it is given a default that no page can declare.
  const declared = sniffEncoding(page, { defaultEncoding: "x-user-defined" });
  const decoder = new TextDecoder(/^(?:x-user-defined|replacement)$/.test(declared) ? "utf-8" : declared);
  return {
    units: page.toString("latin1"),
    bytesPerUnit: 1,
    decode: (bytes) => decoder.decode(bytes),
    // Character references mean the same in every encoding, also in one that only the server names.
    encode: (html) => Buffer.from(declared === "UTF-8" ? html : html.replace(/\P{ASCII}/gu, reference)),
  };
}
