const SIGNS = { "line-deleted": "-", "line-inserted": "+" };

const signOf = (cell: Element): string =>
  Object.entries(SIGNS).find(([name]) => cell.classList.contains(name))?.[1] ?? " ";

const codeIn = (cell: Element): string =>
  Array.from(cell.childNodes as NodeListOf<Element>)
    .filter((node) => !node.matches?.(".line-number, .code-diff-ending, .code-note-row"))
    .map((node) => node.textContent)
    .join("");

/** The lines of a `CodeDiff` with `theme={null}`, as a patch would write them. A rough cell holds several. */
export const linesIn = (root: Element, cells = ".token-line"): string[] =>
  Array.from(root.querySelectorAll(cells)).flatMap((cell) =>
    codeIn(cell)
      .slice(0, -1)
      .split("\n")
      .map((text) => signOf(cell) + text),
  );

/** The lines that are not behind a fold. */
export const linesInSight = (root: Element): string[] => linesIn(root, ".token-line:not(details *)");

/** The old lines and the new ones, from either view. */
export function sidesIn(root: Element): { before: string[]; after: string[] } {
  const side = (other: string, absent: string): string[] =>
    linesIn(root, `.token-line:not(.code-diff-${other})`)
      .filter((line) => !line.startsWith(absent))
      .map((line) => line.slice(1));
  return { before: side("after", "+"), after: side("before", "-") };
}

export const textsIn = (root: Element, selector: string): string[] =>
  Array.from(root.querySelectorAll(selector), (element) => element.textContent);

/** The numbers and the sign of each line. */
export const guttersIn = (root: Element): string[] =>
  Array.from(root.querySelectorAll(".token-line"), (line) => {
    const numbers = line.querySelector(".line-number")?.getAttribute("data-number");
    return (numbers ? `${numbers} ` : "") + (line.querySelector(".code-sign") ? signOf(line) : " ");
  });
