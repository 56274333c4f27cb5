// What `#server-syntaxes` is in the source. The build writes one module in its place for servers and CommonJS, with
// every language file, and one for browsers, with only their names.
import { allLanguages } from "@tintline/languages/all";
import type { Syntax } from "@tintline/languages/syntaxes";

/** Prism's language files, by name and alias. */
export const syntaxes: Pick<ReadonlyMap<string, Syntax | undefined>, "has" | "get"> = {
  has: (name) => allLanguages.has(name),
  get: () => undefined,
};
