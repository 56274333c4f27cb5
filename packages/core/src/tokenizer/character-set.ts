import { cached } from "../cached";

/** A set of ASCII characters, and of the end of the line: a bit for each slot. */
export type CharacterSet = bigint;

export const only = (slot: number): CharacterSet => 1n << BigInt(slot);
const range = (from: number, to: number): CharacterSet => only(Math.min(to + 1, 128)) - only(Math.min(from, 128));

export const NONE = 0n;
export const ASCII = 0xffffffffffffffffffffffffffffffffn;

const SHORTHANDS: Record<string, string | undefined> = { d: "0-9", s: "\t-\r ", w: "0-9A-Z_a-z" };
/** A shorthand, or a character and perhaps the end of its range. */
const CLASS_ITEM = /\\([DSWdsw])|(\\?.)(?:-(\\[^DSWdsw]|[^\\]))?/gs;
/** Escapes such as `\t`, `\x41` and `\p{L}`, which are rare enough to leave to the regular expression engine. */
const RARE_ESCAPE = /\\(?![DSWdsw])\w/;

/** Most atoms recur in many expressions. */
const knownItems = /* @__PURE__ */ new Map<string, CharacterSet>();

const codeOf = (item: string): number => item.charCodeAt(item.length - 1);

const readItems = (items: string): CharacterSet => cached(knownItems, items, () => readNewItems(items));

function readNewItems(items: string): CharacterSet {
  let set = NONE;
  for (const { 1: shorthand, 2: from = "", 3: to = from } of items.matchAll(CLASS_ITEM)) {
    if (shorthand === undefined) set |= range(codeOf(from), codeOf(to));
    else if (shorthand in SHORTHANDS) set |= readItems(SHORTHANDS[shorthand] as string);
    else set |= ASCII ^ readItems(`\\${shorthand.toLowerCase()}`);
  }
  return set;
}

function askEngine(regex: RegExp): CharacterSet {
  let set = NONE;
  for (let code = 0; code < 128; code++) if (regex.test(String.fromCharCode(code))) set |= only(code);
  return set;
}

/** What one atom of an expression matches: a character, an escape, a class or a dot. */
export function readAtom(atom: string, flags: string): CharacterSet {
  if (atom === ".") return ASCII;
  if (RARE_ESCAPE.test(atom)) return askEngine(RegExp(atom, flags));
  const isNegated = atom.startsWith("[^");
  let set = readItems(atom[0] === "[" ? atom.slice(isNegated ? 2 : 1, -1) : atom);
  if (flags.includes("i")) {
    const capitals = (set | (set >> 32n)) & range(65, 90);
    set |= capitals | (capitals << 32n);
  }
  return isNegated ? ASCII ^ set : set;
}
