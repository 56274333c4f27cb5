import type { Registry } from "@tintline/core";
import { type Build, type Choice, createHighlighter } from "./create-highlighter";
import type { Registered } from "./registered";
import type { Naming } from "./token-classes";
import type { Highlighter, Stylesheet } from "./types";

/** A choice whose language is a name that the registry has. */
export type Picked = Choice & { language: string | undefined };

/** What the builds on Prism, or those on highlight.js, have in common. */
export interface Family {
  naming: Naming;
  registered: Registered;
  registerLanguage: Highlighter["registerLanguage"];
  /** It may be a hook. */
  pick(name: string, code: string, languages: Registry): Picked;
}

interface Variant {
  builtIn?: Registry;
  defaultStyle?: Stylesheet;
  refine?: (picked: Picked) => Choice;
}

/** The component of one build, and the registry that it reads. */
export function createBuild(family: Family, variant: Variant = {}): [Highlighter, Registry] {
  const { naming, registered, registerLanguage } = family;
  const { builtIn, defaultStyle, refine = (picked) => picked } = variant;
  const languages = registered.before(builtIn);
  const build: Build = {
    naming,
    languages,
    defaultStyle,
    choose: (name, code) => refine(family.pick(name, code, languages)),
  };
  const component = Object.assign(createHighlighter(build), { registerLanguage, alias: registered.alias });
  return [component as unknown as Highlighter, languages];
}

export const createLightBuild = (family: Family): Highlighter => createBuild(family)[0];
