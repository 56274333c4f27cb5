/** Reads a `className` by clsx's rules, as the original does: arrays nest, and an object gives its truthy keys. */
export function classNames(value: unknown): string {
  if (!value) return "";
  if (typeof value === "string" || typeof value === "number") return String(value);
  if (typeof value !== "object") return "";
  const names = Array.isArray(value)
    ? value.map(classNames)
    : Object.entries(value).flatMap(([name, isOn]) => (isOn ? [name] : []));
  return names.filter(Boolean).join(" ");
}
