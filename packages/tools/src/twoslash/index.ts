import type { Plugin } from "@tintline/core";
import { cached } from "@tintline/core/internal";
import { type CreateTwoslashOptions, createTwoslasher, type TwoslashInstance, type TwoslashReturn } from "twoslash";
import { TAGS } from "./draw";
import { showTypes } from "./show-types";

/** The options of the `twoslash` package, such as `compilerOptions`, and one of our own. */
export interface TwoslashOptions extends CreateTwoslashOptions {
  /** `false` leaves out the `style` element of each block, for a page that loads `tintline/twoslash.css`. */
  stylesheet?: boolean;
}

/** TypeScript's `ModuleResolutionKind.Bundler`, which reads the `exports` of packages. */
const BUNDLER = 100;
const MOST_REMEMBERED = 200;

/**
 * Runs the TypeScript compiler on fences that say `twoslash`, and shows its hovers, queries, errors and completions.
 * It is for a build or a server: in a client component it would take the compiler to the browser.
 */
export function twoslash(options?: TwoslashOptions | null): Plugin {
  const { stylesheet = true, compilerOptions, ...rest } = options ?? {};
  const results = new Map<string, TwoslashReturn>();
  let compile: TwoslashInstance | undefined;
  return showTypes((code, extension) => {
    if (results.size > MOST_REMEMBERED) results.clear();
    return cached(results, `${extension} ${code}`, () => {
      compile ??= createTwoslasher({
        customTags: TAGS,
        compilerOptions: { moduleResolution: BUNDLER, ...compilerOptions },
        ...rest,
      });
      return compile(code, extension);
    });
  }, stylesheet);
}
