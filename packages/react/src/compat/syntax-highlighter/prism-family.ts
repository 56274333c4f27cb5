import type { Family } from "./family";
import { prismNaming } from "./prism-classes";
import { createRegistered } from "./registered";

function createPrismFamily(): Family {
  const registered = createRegistered();
  return {
    naming: prismNaming,
    registered,
    // As in the original, a language is known by its own names, whatever `name` says.
    registerLanguage: (name, language) => void registered.add(name, language),
    pick: (name, _, languages) => ({ language: languages.has(name) ? name : undefined }),
  };
}

export const prismFamily: Family = /* @__PURE__ */ createPrismFamily();
