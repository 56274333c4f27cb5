import type { Properties } from "../token";

/** Classes add up and styles merge; for any other property the later one wins. */
export function mergeProperties(base: Properties, { className, style, ...rest }: Properties): Properties {
  const merged: Properties = { ...base, ...rest };
  if (className) merged.className = base.className ? `${base.className} ${className}` : className;
  if (style) merged.style = { ...base.style, ...style };
  return merged;
}
