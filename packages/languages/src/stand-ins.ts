import type { Grammar, Language } from "@tintline/core";
import mdx from "./grammars/mdx";
import pycon from "./grammars/pycon";
import shellSession from "./grammars/shell-session";
// Only through this module does the CommonJS build share one `commonLanguages`.
import { commonLanguages } from "./index";

/** To keep `Highlight` small, a plainer grammar answers to each of these names among the common languages. */
export const STAND_INS: Record<string, string> = { console: "bash", mdx: "markdown", pycon: "python" };

/** Not so once an app has registered a language of its own under the name. */
export const hasStandIn = (name: string): boolean => Object.hasOwn(STAND_INS, name) && commonLanguages.get(name)?.name === STAND_INS[name];

const exactGrammar = (name: string): Grammar => (name === "mdx" ? mdx : name === "pycon" ? pycon : shellSession);

/** The grammar that a stand-in stands for. Every block brings it, since prompts decide what its button copies. */
export const inPlaceOfStandIn = (name: string): Language | undefined => (hasStandIn(name) ? exactGrammar(name) : undefined);
