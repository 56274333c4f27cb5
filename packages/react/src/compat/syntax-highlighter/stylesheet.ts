import { cached } from "@tintline/core/internal";
import type { CSSProperties } from "react";
import type { Stylesheet } from "./types";

/** An element's props under inline styles. Elements with the same classes share it. */
export interface InlineProps {
  className: string | undefined;
  style: CSSProperties | undefined;
}

/** Apps can name classes of their own, such as one for each line, so the cache has a limit. */
const MOST_CACHED = 2000;

function createLookup(stylesheet: Stylesheet): (classes: readonly string[]) => InlineProps {
  const selectors = Object.keys(stylesheet).map((key) => key.split("."));
  const named = new Set(selectors.flat());
  const chains = selectors.filter((chain) => chain.length > 1).sort((a, b) => a.length - b.length);
  const known = new Map<string, InlineProps>();

  function resolve(classes: readonly string[]): InlineProps {
    const types = classes.filter((name) => name !== "token");
    const matching = chains.filter((chain) => chain.every((name) => types.includes(name)));
    const styles = [...types, ...matching.map((chain) => chain.join("."))].flatMap((key) =>
      Object.hasOwn(stylesheet, key) ? [stylesheet[key]] : [],
    );
    return {
      className: classes.filter((name) => name === "token" || !named.has(name)).join(" ") || undefined,
      style: styles.length > 0 ? (Object.assign({}, ...styles) as CSSProperties) : undefined,
    };
  }

  return (classes) => {
    if (known.size > MOST_CACHED) known.clear();
    return cached(known, classes.join(" "), () => resolve(classes));
  };
}

const lookups = /* @__PURE__ */ new WeakMap<Stylesheet, ReturnType<typeof createLookup>>();

/**
 * The styles of single classes apply in order, and then those of chains such as `tag.punctuation`. A class that the
 * stylesheet names is taken off the element, so that the page's own rules for it do not apply as well.
 */
export const inlinePropsOf = (stylesheet: Stylesheet, classes: readonly string[]): InlineProps =>
  cached(lookups, stylesheet, () => createLookup(stylesheet))(classes);
