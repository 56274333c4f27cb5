import { findLanguage, labelOf } from "@tintline/core/internal";
import { commonLanguages } from "@tintline/languages";
import { inPlaceOfStandIn } from "@tintline/languages/exact-grammars";
import type { Bind } from "../highlight/types";
import { withBuiltIns } from "./built-ins";

/** As `withBuiltIns`, with the same grammars for `console`, `mdx` and `pycon` as `Pre` has. */
export const withBlockBuiltIns: Bind = (options) => {
  const bound = withBuiltIns(options);
  if (!bound.builtInIsStandIn || bound.chosenLanguage) return bound;
  const name = labelOf(options.language);
  const given = options.languages === commonLanguages ? undefined : findLanguage(name, options.languages);
  return { ...bound, chosenLanguage: given ?? inPlaceOfStandIn(name) };
};
