import { syntaxes } from "#server-syntaxes";
import type { Language, Registry } from "@tintline/core";
import { splitWords } from "@tintline/core/internal";
import { withOwnLanguages } from "@tintline/languages/fences";
import { languageOfSyntax } from "@tintline/languages/syntaxes";
import { createBuild, type Family } from "./family";
import type { FullHighlighter, Stylesheet } from "./types";

function findOnServer(name: string): Language | undefined {
  const syntax = syntaxes.get(name);
  return syntax && languageOfSyntax(syntax);
}

/** Few pages need one of Prism's languages, so even the table that says where they are comes on demand. */
function withOnDemand(own: Registry): Registry {
  let all: Registry | undefined;
  return {
    ...own,
    get: (name) => own.get(name) ?? all?.get(name),
    has: (name) => own.has(name) || syntaxes.has(name),
    async load(name) {
      if (own.has(name)) return own.load(name);
      all = (await import("@tintline/languages/all")).allLanguages;
      return all.load(name);
    },
  };
}

/** A build with our languages at once, and Prism's on demand or, on a server, at once too. */
export function createFullBuild(family: Family, defaultStyle: Stylesheet, supported: string): FullHighlighter {
  const { registered } = family;
  const own = withOwnLanguages();
  const atOnce = registered.before(own);
  const [component] = createBuild(family, {
    builtIn: withOnDemand(own),
    defaultStyle,
    refine: ({ language: name }) =>
      name === undefined || atOnce.has(name)
        ? { language: name }
        : { language: findOnServer(registered.resolve(name)) ?? name, isFetched: true },
  });
  return Object.assign(component, { supportedLanguages: splitWords(supported) });
}
