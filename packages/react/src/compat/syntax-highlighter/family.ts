import type { Registry } from "@tintline/core";
import { type Build, type Choice, createHighlighter } from "./create-highlighter";
import type { Registered } from "./registered";
import type { Naming } from "./token-classes";
import type { Highlighter, Stylesheet } from "./types";

/** What the builds on Prism, or those on highlight.js, have in common. */
export interface Family {
  naming: Naming;
  registered: Registered;
  registerLanguage: Highlighter["registerLanguage"];
  /** The name to look up for a block, if `languages` has one for it. It may be a hook. */
  pick(name: string, code: string, languages: Registry): string | undefined;
}

interface Variant {
  builtIn?: Registry;
  defaultStyle?: Stylesheet;
  choose?: (picked: string | undefined, languages: Registry) => Choice;
}

/** The component of one build, and the registry that it reads. */
export function createBuild(family: Family, variant: Variant = {}): [Highlighter, Registry] {
  const { naming, registered, registerLanguage } = family;
  const { builtIn, defaultStyle, choose = (language) => ({ language }) } = variant;
  const languages = registered.before(builtIn);
  const build: Build = {
    naming,
    languages,
    defaultStyle,
    choose: (name, code) => choose(family.pick(name, code, languages), languages),
  };
  const component = Object.assign(createHighlighter(build), { registerLanguage, alias: registered.alias });
  return [component as unknown as Highlighter, languages];
}

export const createLightBuild = (family: Family): Highlighter => createBuild(family)[0];
