const SIGNS = { "line-deleted": "-", "line-inserted": "+" };

const signOf = (cell: Element): string =>
  Object.entries(SIGNS).find(([name]) => cell.classList.contains(name))?.[1] ?? " ";

/** The lines of a `CodeDiff` with `theme={null}`, as a patch would write them. A rough cell holds several. */
export const linesIn = (root: Element, cells = ".code-diff-line"): string[] =>
  Array.from(root.querySelectorAll(cells)).flatMap((cell) =>
    cell
      .querySelector(".token-line")
      .textContent.slice(0, -1)
      .split("\n")
      .map((text) => signOf(cell) + text),
  );

/** The lines that are not behind a fold. */
export const linesInSight = (root: Element): string[] => linesIn(root, ".code-diff-line:not(details *)");

/** The old lines and the new ones, from either view. */
export function sidesIn(root: Element): { before: string[]; after: string[] } {
  const side = (other: string, absent: string): string[] =>
    linesIn(root, `.code-diff-line:not(.code-diff-${other})`)
      .filter((line) => !line.startsWith(absent))
      .map((line) => line.slice(1));
  return { before: side("after", "+"), after: side("before", "-") };
}

export const textsIn = (root: Element, selector: string): string[] =>
  Array.from(root.querySelectorAll(selector), (element) => element.textContent);
