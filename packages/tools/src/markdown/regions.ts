import { Fault } from "../fault";

/** VS Code's folding markers, such as `// #region a`, `# endregion`, `<!-- #region a -->` and `#pragma region a`. */
const MARKER = /^(?:(?:\/\/|#|<!--|\{?\/\*) *#?|(?:--|::|@?REM|\(\*|;|%) *#|#pragma +)(end ?)?region(?: (.*))?$/i;
const COMMENT_END = /(?:-->|\*\/\}?|\*\))$/;

interface Marker {
  isEnd: boolean;
  name: string;
}

function readMarker(line: string): Marker | undefined {
  const text = line.trim().replace(COMMENT_END, "").trimEnd();
  const [found, end, rest = ""] = MARKER.exec(text) ?? [];
  const name = rest.trim().replace(/^"(.*)"$/, "$1");
  // Without its `#`, a comment such as `// region of the bucket` is prose.
  const isProse = name.includes(" ") && !/#(?:pragma +)?(?:end ?)?region/i.test(text);
  return found && !isProse ? { isEnd: end !== undefined, name } : undefined;
}

/** The lines of every region with this name, without the markers of the regions within. */
export function linesOfRegion(lines: readonly string[], name: string, file: string): string[] {
  const open: string[] = [];
  const names = new Set<string>();
  const kept: string[] = [];
  for (const line of lines) {
    const marker = readMarker(line);
    if (!marker) {
      if (open.includes(name)) kept.push(line);
    } else if (!marker.isEnd) {
      open.push(marker.name);
      names.add(marker.name);
    } else {
      // An end with no name, or with one that is not open, closes the innermost region.
      open.splice(marker.name ? open.lastIndexOf(marker.name) : -1, 1);
    }
  }
  if (open.includes(name)) throw new Fault(`the region "${name}" of ${file} never ends. Add an #endregion comment.`);
  if (names.has(name)) return kept;
  const others = [...names].filter(Boolean).join(", ");
  throw new Fault(`${file} has no region "${name}". ${others ? `It has ${others}.` : "It has no #region comment."}`);
}
