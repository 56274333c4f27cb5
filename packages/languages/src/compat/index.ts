// What `tintline/compat` needs of Prism and of the languages. No published entry exports it.
import { createRegistry, type Language, type Registry } from "@tintline/core";
import { findLanguage } from "@tintline/core/internal";
import type { PrismInstance } from "../prism/create-prism";
import { createBundledPrism } from "./bundled-prism";
import { completePrism } from "./complete-prism";
import { fingerprint } from "./fingerprint";
import { componentFingerprints, grammars } from "./tables";

export { findVersion1Language } from "./version-1";

export const ownLanguages: Registry = /* @__PURE__ */ createRegistry(grammars);
export const bundledPrism: PrismInstance = /* @__PURE__ */ createBundledPrism();

const keyOf = (own: Language, grammar: object): string => `${own.name} ${fingerprint(grammar)}`;

const listStockGrammars = (): string[] => [
  ...Object.entries(componentFingerprints).map((entry) => entry.join(" ")),
  ...Object.entries(bundledPrism.languages).flatMap(([name, grammar]) => {
    const own = findLanguage(name, ownLanguages);
    return own ? keyOf(own, grammar as object) : [];
  }),
];

/** Absent while the user has no way to change a grammar. */
let isStock: ((own: Language, grammar: object) => boolean) | undefined;

/**
 * The bundled Prism, complete and for the user to change. A bundler drops the call from a page that does not import
 * `Prism`, and with it 7 kB of grammars and of code that looks for changes.
 */
export function exposePrism(): PrismInstance {
  completePrism(bundledPrism);
  const stockGrammars = new Set(listStockGrammars());
  isStock = (own, grammar) => stockGrammars.has(keyOf(own, grammar));
  return bundledPrism;
}

/** Tintline's language of this name, unless `grammar`, which Prism has for it, was written or changed by the user. */
export function findOwnLanguage(name: string, grammar?: object): Language | undefined {
  const own = findLanguage(name, ownLanguages);
  return own && grammar && isStock?.(own, grammar) === false ? undefined : own;
}
