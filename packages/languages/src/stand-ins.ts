import type { Registry } from "@tintline/core";

/** To keep `Highlight` small, a plainer grammar answers to each of these names among the common languages. */
export const STAND_INS: Record<string, string> = { console: "bash", mdx: "markdown", pycon: "python" };

/** Not so once an app has registered a language of its own under the name. */
export const hasStandIn = (name: string, common: Registry): boolean =>
  Object.hasOwn(STAND_INS, name) && common.get(name)?.name === STAND_INS[name];
