import type { Language } from "@tintline/core";
import { type ImportedThemeName, importedThemes, ORIGINALS } from "@tintline/themes/imported";
import { type CSSProperties, type ReactElement, useEffect, useState } from "react";
import { type Cell, shikiCells, tintlineCells } from "./shiki-cells";

/** Each character is an element here, so a long text is cut. */
const MOST_CHARACTERS = 6000;

interface Props {
  code: string;
  language: Language;
  themeName: string;
}

type Comparison = { ours: Cell[][]; theirs: Cell[][]; plain: CSSProperties } | { error: string };

const differs = (cell: Cell, other: Cell | undefined): boolean =>
  cell.character.trim() !== "" &&
  (cell.color !== other?.color || cell.isItalic !== other.isItalic || cell.isBold !== other.isBold);

async function compare(code: string, language: Language, name: ImportedThemeName): Promise<Comparison> {
  try {
    const theirs = await shikiCells(code, language, ORIGINALS[name]);
    if (!theirs) return { error: `Shiki has no grammar for ${language.name}.` };
    return { ours: tintlineCells(code, language, importedThemes[name]), theirs, plain: importedThemes[name].plain };
  } catch {
    return { error: "Could not load Shiki. Check your connection, and reload the page." };
  }
}

function Side({
  title,
  cells,
  others,
  plain,
}: {
  title: string;
  cells: Cell[][];
  others: Cell[][];
  plain: CSSProperties;
}): ReactElement {
  const shown = (cell: Cell, line: number, column: number): ReactElement => {
    const Tag = differs(cell, others[line]?.[column]) ? "mark" : "span";
    const style = {
      color: cell.color,
      fontStyle: cell.isItalic ? "italic" : "normal",
      fontWeight: cell.isBold ? 700 : 400,
    };
    return (
      <Tag key={column} style={style}>
        {cell.character}
      </Tag>
    );
  };
  return (
    <figure>
      <figcaption>{title}</figcaption>
      <pre style={plain} tabIndex={0}>
        {cells.map((line, index) => (
          <div key={index}>
            {line.map((cell, column) => shown(cell, index, column))}
            {"\n"}
          </div>
        ))}
      </pre>
    </figure>
  );
}

function Sides({ code, language, name }: Omit<Props, "themeName"> & { name: ImportedThemeName }): ReactElement {
  const [comparison, setComparison] = useState<Comparison>();
  useEffect(() => {
    let isCurrent = true;
    void compare(code, language, name).then((result) => isCurrent && setComparison(result));
    return () => void (isCurrent = false);
  }, [code, language, name]);

  if (!comparison || "error" in comparison) {
    return (
      <p role="status" className="pg-note">
        {comparison?.error ?? "Loading Shiki…"}
      </p>
    );
  }
  const { ours, theirs, plain } = comparison;
  const all = ours.flat().filter(({ character }) => character.trim()).length;
  const unlike = ours.flatMap((cells, line) =>
    cells.filter((cell, column) => differs(cell, theirs[line]?.[column])),
  ).length;
  return (
    <>
      <p role="status" className="pg-note">
        In {name}, {unlike} of {all} characters differ in colour or font{unlike > 0 && ", and are marked"}.
      </p>
      <div className="pg-sides">
        <Side title="Tintline" cells={ours} others={theirs} plain={plain} />
        <Side title="Shiki" cells={theirs} others={ours} plain={plain} />
      </div>
    </>
  );
}

/** The code from both highlighters. A theme that has no original in Shiki gives way to Dark+. */
export function BesideShiki({ code, language, themeName }: Props): ReactElement {
  const [isOpen, setIsOpen] = useState(false);
  const name = Object.hasOwn(ORIGINALS, themeName) ? (themeName as ImportedThemeName) : "darkPlus";
  return (
    <details className="pg-beside" onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}>
      <summary>Beside Shiki</summary>
      {isOpen && <Sides code={code.slice(0, MOST_CHARACTERS)} language={language} name={name} />}
    </details>
  );
}
