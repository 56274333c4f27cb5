/** Those that escaping writes, and the few that people type in a title. HTML has two thousand more. */
const NAMED: Record<string, string> = {
  amp: "&",
  lt: "<",
  gt: ">",
  quot: '"',
  apos: "'",
  nbsp: "\u00A0",
  copy: "©",
  reg: "®",
  trade: "™",
  ndash: "–",
  mdash: "—",
  hellip: "…",
  larr: "←",
  rarr: "→",
};

const REFERENCE = /&(?:#(\d{1,7})|#[Xx]([\dA-Fa-f]{1,6})|([A-Za-z][\dA-Za-z]{1,31}));/g;

function decode(reference: string, decimal?: string, hexadecimal: string = "", name?: string): string {
  if (name) return Object.hasOwn(NAMED, name) ? (NAMED[name] as string) : reference;
  const code = decimal ? Number(decimal) : parseInt(hexadecimal, 16);
  const isCharacter = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
  return isCharacter ? String.fromCodePoint(code) : "\uFFFD";
}

/** Turns character references into their characters. One that is not known here stays as it is. */
export const decodeEntities = (html: string): string => html.replace(REFERENCE, decode);

export const hasOnlyKnownEntities = (html: string): boolean =>
  [...html.matchAll(REFERENCE)].every(([, , , name]) => !name || Object.hasOwn(NAMED, name));
