import type { Grammar, Language } from "@tintline/core";
import mdx from "./grammars/mdx";
import pycon from "./grammars/pycon";
import shellSession from "./grammars/shell-session";
// Only through this module does the CommonJS build share one `commonLanguages`.
import { commonLanguages } from "./index";
import { hasStandIn } from "./stand-ins";

const exactGrammar = (name: string): Grammar => (name === "mdx" ? mdx : name === "pycon" ? pycon : shellSession);

/** The grammar that a stand-in stands for. Every block brings it, since prompts decide what its button copies. */
export const inPlaceOfStandIn = (name: string): Language | undefined =>
  hasStandIn(name, commonLanguages) ? exactGrammar(name) : undefined;
