import { parseColor } from "../theme/color";

/** A background's colour if it is opaque, and so can hide the code that scrolls under a gutter. */
export function coverOf(backgroundColor: string | number | undefined): string | undefined {
  const color = String(backgroundColor ?? "transparent");
  const alpha = parseColor(color)?.[3] ?? 1;
  return alpha < 1 || /transparent|^(?:none|inherit|initial|unset)$/i.test(color) ? undefined : color;
}

/** A colour as an image, which lies over an element's background colour. */
export const fillOf = (color: string | number): string => `linear-gradient(${color} 0 0)`;

/** Lets a gutter scroll with the code. The value takes the place of its `position`, where it is invalid and so means `static`. */
export const UNPINNED = { "--tl-unpinned": "auto" };
