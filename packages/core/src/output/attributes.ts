import { toDeclarations } from "../theme/css-declarations";
import type { Properties } from "../token";

/** Attributes in which `false` is a value, where in others it means that the attribute is absent. */
const SPELLS_BOOLEANS = /^(?:aria-|data-|(?:contentEditable|draggable|spellCheck)$)/i;

function toText(name: string, value: unknown): string | undefined {
  if (name === "style") return toDeclarations(value as Properties["style"]) || undefined;
  if (typeof value === "boolean" && !SPELLS_BOOLEANS.test(name)) return value ? "" : undefined;
  if (["string", "number", "boolean"].includes(typeof value) || value instanceof URL) return String(value);
}

/** The props that text can hold, still under React's names. Event handlers and other objects are left out. */
export const textProperties = (props: Properties): [name: string, value: string][] =>
  Object.entries(props).flatMap(([name, value]) => {
    const text = toText(name, value);
    return text === undefined ? [] : [[name, text]];
  });
