/** Tests for a scope that begins with one of `prefixes`, and with none of `exceptions`. */
export function scopeMatcher(
  prefixes: readonly string[],
  exceptions: readonly string[] = [],
): (scope: string) => boolean {
  return (scope) => {
    const begins = (prefix: string): boolean => scope.startsWith(prefix);
    return prefixes.some(begins) && !exceptions.some(begins);
  };
}
