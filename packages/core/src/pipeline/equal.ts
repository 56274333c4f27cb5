/** Deep enough for a style in a range of a token in a line. It also stops at cycles in users' properties. */
const MOST_LEVELS = 6;

const isData = (value: unknown): value is Record<PropertyKey, unknown> =>
  Array.isArray(value) || (value as object | undefined)?.constructor === Object;

/** Compares arrays and plain objects by content, and everything else by identity. */
export function equal(a: unknown, b: unknown, levels: number = MOST_LEVELS): boolean {
  return (
    a === b ||
    (levels > 0 &&
      isData(a) &&
      isData(b) &&
      Reflect.ownKeys({ ...a, ...b }).every((key) => equal(a[key], b[key], levels - 1)))
  );
}
