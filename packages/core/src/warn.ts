const MOST_REMEMBERED = 500;
const warned = new Set<string>();

export function warnOnce(message: string): void {
  if (warned.has(message)) return;
  if (warned.size > MOST_REMEMBERED) warned.clear();
  warned.add(message);
  console.warn(`Tintline: ${message}`);
}
