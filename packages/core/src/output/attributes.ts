import { cached } from "../cached";
import { toDeclarations } from "../theme/css-declarations";
import type { Properties } from "../token";

/** Attributes in which `false` is a value, where in others it means that the attribute is absent. */
const SPELLS_BOOLEANS = /^(?:aria-|data-|(?:contentEditable|draggable|spellCheck)$)/i;

function toText(name: string, value: unknown): string | undefined {
  if (name === "style") return toDeclarations(value as Properties["style"]) || undefined;
  if (typeof value === "boolean" && !SPELLS_BOOLEANS.test(name)) return value ? "" : undefined;
  if (["string", "number", "boolean"].includes(typeof value) || value instanceof URL) return String(value);
}

type TextProperty = readonly [name: string, value: string];

const known = /* @__PURE__ */ new WeakMap<Properties, TextProperty[]>();

/** The props that text can hold, still under React's names. Event handlers and other objects are left out. */
export const textProperties = (props: Properties): readonly TextProperty[] =>
  cached(known, props, () =>
    Object.entries(props).flatMap(([name, value]): TextProperty[] => {
      const text = toText(name, value);
      return text === undefined ? [] : [[name, text]];
    }),
  );
