import { isObject } from "../objects";
import { definePurePlugin } from "../pipeline/define-plugin";
import type { Plugin } from "../pipeline/plugin";
import { type LineRanges, parseLineRanges } from "../plugins/line-ranges";
import { markLines } from "../plugins/mark-lines";
import type { LineOptions } from "./options";

/** The type of a line that is folded away. */
export const COLLAPSED = "line-collapsed";

/** The type of a line whose property `note` is shown under it. */
export const NOTED = "line-noted";

function collapseLines(ranges: LineRanges): Plugin {
  const isCollapsed = parseLineRanges(ranges);
  return definePurePlugin(
    { lineProps: (_tokens, line) => (isCollapsed?.(line) ? { types: [COLLAPSED] } : undefined) },
    `${COLLAPSED} ${String(ranges)}`,
  );
}

type Options = LineOptions<unknown>;

/** React takes any node, and leaves `false` and `null` out. */
const isNode = (note: unknown): boolean =>
  typeof note !== "function" && (!isObject(note) || "$$typeof" in note || Symbol.iterator in note);

function noteLines(notes: NonNullable<Options["notes"]>, takesElements: boolean): Plugin {
  const isNote = ([line, note]: [string, unknown]): boolean =>
    /^[1-9]\d*$/.test(line) && (takesElements ? isNode(note) : typeof (note ?? "") === "string");
  if (!isObject(notes) || !Object.entries(notes).every(isNote)) {
    const content = takesElements ? "text or an element" : "text";
    throw new TypeError(
      `Tintline: \`notes\` must give ${content} for lines that count from 1, as { 3: "Runs once" } does.`,
    );
  }
  return definePurePlugin({
    lineProps: (_tokens, line) => (notes[line] ? { types: [NOTED], note: notes[line] } : undefined),
  });
}

/** The plugins, with those for marks, folds and notes. As plugins, they keep to their lines when others are dropped. */
export function withLinePlugins(
  plugins: readonly Plugin[] | undefined,
  { marks, collapse, notes }: Options,
  takesElements: boolean = false,
): readonly Plugin[] | undefined {
  if (!marks && !collapse && !notes) return plugins;
  return [
    ...(plugins ?? []),
    ...(marks ? [markLines(marks)] : []),
    ...(collapse ? [collapseLines(collapse)] : []),
    ...(notes ? [noteLines(notes, takesElements)] : []),
  ];
}
