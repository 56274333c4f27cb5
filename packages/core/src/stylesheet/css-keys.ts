import type { Setting, Value } from "./css-settings";

/** What one theme gives one property of a key. */
export interface Values {
  general?: Value;
  /** By the name of a language. These take the place of the general value. */
  byLabel: Map<string, Value>;
}

/** A key of a theme, with its values for one property on each side of a pair. */
export interface Key {
  classes: string[];
  sides: (Values | undefined)[];
}

/** Whether some language leaves the property to a token's other types. */
export const isOptional = ({ sides }: Key): boolean => sides.some((values) => values && values.general === undefined);

function appliesWith({ sides }: Key, { side, labels }: Setting): boolean {
  const values = sides[side];
  return !!values && (!labels || values.general !== undefined || labels.some((label) => values.byLabel.has(label)));
}

/**
 * Gathers the settings of one property by key, so that a key's selectors are written once for all languages. Among chains
 * of one length the later wins, so a chain is listed again where joining its earlier entry would change that order.
 */
export function keysOf(settings: readonly Setting[]): Key[] {
  const keys: Key[] = [];
  for (const setting of settings) {
    const { classes, labels, side, value } = setting;
    const isRival = (other: Key): boolean => other.classes.length === classes.length && appliesWith(other, setting);
    const earliest = classes.length > 1 ? keys.findLastIndex(isRival) : 0;
    let key = keys.find((other, index) => index >= earliest && other.classes.join(" ") === classes.join(" "));
    if (!key) keys.push((key = { classes, sides: [] }));

    // A setting for all languages overrides every earlier one of its key.
    if (!labels) key.sides[side] = { general: value, byLabel: new Map() };
    const values = (key.sides[side] ??= { byLabel: new Map() });
    for (const label of labels ?? []) values.byLabel.set(label, value);
  }
  return keys;
}
