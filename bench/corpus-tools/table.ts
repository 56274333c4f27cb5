/** Prints rows as they come, as aligned text that is also a Markdown table. Returns the function that prints a row. */
export function startTable(headings: readonly string[], firstWidth = 12): (...cells: string[]) => void {
  const widths = headings.map((heading, column) => Math.max(heading.length, column === 0 ? firstWidth : 7));
  const printRow = (...cells: string[]): void => {
    const padded = widths.map((width, column) => (cells[column] ?? "")[column === 0 ? "padEnd" : "padStart"](width));
    console.log(`| ${padded.join(" | ")} |`);
  };
  printRow(...headings);
  printRow(...widths.map((width, column) => (column === 0 ? "" : ":").padStart(width, "-")));
  return printRow;
}

export const mean = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;
