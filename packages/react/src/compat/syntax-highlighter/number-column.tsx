import type { Line } from "@tintline/core";
import type { CSSProperties, ReactElement } from "react";
import { NUMBER_CLASS } from "./rows";

export const COLUMN_STYLE: CSSProperties = { float: "left", paddingRight: "10px" };

/** The line numbers as one element beside the code. A final line break opens no line here, as in the original. */
export function numberColumn(
  lines: readonly Line[],
  firstNumber: number,
  style: CSSProperties,
  numberStyleOf: (index: number) => CSSProperties | undefined,
): ReactElement {
  const numbered = lines.length > 1 && lines.at(-1)?.[0]?.empty ? lines.slice(0, -1) : lines;
  return (
    <code style={style}>
      {numbered.map((_, index) => (
        <span key={index} className={NUMBER_CLASS} style={numberStyleOf(index)}>
          {`${firstNumber + index}\n`}
        </span>
      ))}
    </code>
  );
}
