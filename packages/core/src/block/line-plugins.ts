import { isObject } from "../objects";
import { definePlugin } from "../pipeline/define-plugin";
import type { Plugin } from "../pipeline/plugin";
import { type LineRanges, parseLineRanges } from "../plugins/line-ranges";
import type { LineOptions } from "./options";

/** The type of a line that is folded away. */
export const COLLAPSED = "line-collapsed";

/** The type of a line whose property `note` is shown under it. */
export const NOTED = "line-noted";

function collapseLines(ranges: LineRanges): Plugin {
  const isCollapsed = parseLineRanges(ranges);
  return definePlugin({ lineProps: (_tokens, line) => (isCollapsed?.(line) ? { types: [COLLAPSED] } : undefined) });
}

function noteLines(notes: NonNullable<LineOptions["notes"]>): Plugin {
  const isNote = ([line, note]: [string, unknown]): boolean =>
    /^[1-9]\d*$/.test(line) && typeof (note ?? "") === "string";
  if (!isObject(notes) || !Object.entries(notes).every(isNote)) {
    throw new TypeError('Tintline: `notes` must give text for lines that count from 1, as { 3: "Runs once" } does.');
  }
  return definePlugin({
    lineProps: (_tokens, line) => (notes[line] ? { types: [NOTED], note: notes[line] } : undefined),
  });
}

/** The plugins, with those for folds and notes. As plugins, they keep to their lines when others are dropped. */
export function withLinePlugins(
  plugins: readonly Plugin[] | undefined,
  { collapse, notes }: LineOptions,
): readonly Plugin[] | undefined {
  if (!collapse && !notes) return plugins;
  return [...(plugins ?? []), ...(collapse ? [collapseLines(collapse)] : []), ...(notes ? [noteLines(notes)] : [])];
}
