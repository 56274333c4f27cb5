const MOST_REMEMBERED = 500;
const warned = new Set<string>();

function isProduction(): boolean {
  // `typeof process` would not do: bundlers replace the expression below, and define no `process`.
  try {
    return process.env.NODE_ENV === "production";
  } catch {
    return false;
  }
}

/** Tells a developer. A production build stays silent, unless `evenInProduction` is set. */
export function warnOnce(message: string, evenInProduction: boolean = false): void {
  if ((isProduction() && !evenInProduction) || warned.has(message)) return;
  if (warned.size > MOST_REMEMBERED) warned.clear();
  warned.add(message);
  console.warn(`Tintline: ${message}`);
}
