import { LANGUAGE_CLASS, withoutUndefined } from "@tintline/core/internal";

/** Plugins put all manner of props on an element. These mean the same on any. */
export const attributesOf = (props: object): Record<string, unknown> =>
  withoutUndefined(
    Object.fromEntries(Object.entries(props).filter(([name]) => /^(?:id|dir|title|style|data-.*|aria-.*)$/.test(name))),
  );

/** The class that names the language is the block's to write. */
export const joinClasses = (...lists: (string | undefined)[]): string | undefined =>
  lists
    .flatMap((list) => list?.match(/\S+/g) ?? [])
    .filter((name) => !LANGUAGE_CLASS.test(name))
    .join(" ") || undefined;
