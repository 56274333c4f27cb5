import { equal } from "@tintline/core/internal";

/** Far enough for a list of plugins or a pair of themes that is written in place, within the settings. */
const PROP_LEVELS = 3;

/**
 * Lets a file or a hunk that a stream has finished skip its renders. The named prop is compared by identity, which the
 * reading of a patch keeps, and all others by their content.
 */
export const sameBy =
  <Props extends object>(name: keyof Props) =>
  (old: Props, next: Props): boolean =>
    old[name] === next[name] && equal(old, next, PROP_LEVELS);
