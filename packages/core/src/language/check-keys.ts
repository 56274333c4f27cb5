/** Throws an error that says where the fault is. */
export type Fail = (fault: string) => never;

export const failIn =
  (place: string): Fail =>
  (fault) => {
    throw new TypeError(`Tintline: ${place}: ${fault}.`);
  };

/** Whether a value fits, and how to describe what does. */
export type Expectation = readonly [fits: (value: never) => boolean, description: string];

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  !!value && typeof value === "object" && !Array.isArray(value) && !(value instanceof RegExp);

export const aString: Expectation = [(value) => typeof value === "string", "a string"];
export const aBoolean: Expectation = [(value) => typeof value === "boolean", "true or false"];
export const aRegex: Expectation = [(value: unknown) => value instanceof RegExp, "a regular expression"];
export const checkedElsewhere: Expectation = [() => true, ""];

export const quoteAll = (names: Iterable<string>): string => [...names].map((name) => `"${name}"`).join(", ") || "none";

/** Checks that an object has only the expected keys, each with a value that fits or `undefined`. */
export function checkKeys(given: object, expected: Record<string, Expectation>, fail: Fail): void {
  for (const [key, value] of Object.entries(given)) {
    if (!Object.hasOwn(expected, key))
      fail(`there is no option "${key}". The options are ${quoteAll(Object.keys(expected))}`);
    const [fits, description] = expected[key] as Expectation;
    if (value !== undefined && !fits(value as never)) fail(`"${key}" must be ${description}`);
  }
}
