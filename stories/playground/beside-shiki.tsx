import type { Language, RuleTheme } from "@tintline/core";
import { type ImportedThemeName, importedThemes, ORIGINALS } from "@tintline/themes/imported";
import { type CSSProperties, memo, type ReactElement, useEffect, useMemo, useState } from "react";
import { countCells, runsOf } from "./compare-cells";
import { type Cell, type Original, shikiCells, tintlineCells } from "./shiki-cells";
import type { ChosenTheme } from "./use-theme";

/** Shiki blocks the page while it works, so a longer text is compared whole only on request. */
const MOST_CHARACTERS = 20_000;
const TYPING_PAUSE_MILLISECONDS = 200;

/** One theme, in the form that each highlighter takes. */
interface Themes {
  ours: RuleTheme;
  original: Original;
}

interface Subject {
  code: string;
  language: Language;
  themes: Themes;
}

type Comparison = { ours: Cell[][]; theirs: Cell[][]; plain: CSSProperties } | { error: string };

async function compare({ code, language, themes }: Subject): Promise<Comparison> {
  try {
    const theirs = await shikiCells(code, language, themes.original);
    if (!theirs) return { error: `Shiki has no grammar for ${language.name}.` };
    return { ours: tintlineCells(code, language, themes.ours), theirs, plain: themes.ours.plain };
  } catch (error) {
    return { error: `Shiki could not be loaded or run: ${(error as Error).message}` };
  }
}

interface SideProps {
  title: string;
  cells: Cell[][];
  others: Cell[][];
  plain: CSSProperties;
}

const Side = memo(function Side({ title, cells, others, plain }: SideProps): ReactElement {
  return (
    <figure>
      <figcaption>{title}</figcaption>
      <pre style={plain} tabIndex={0}>
        {cells.map((line, index) => (
          <div key={index}>
            {runsOf(line, others[index]).map(({ text, differs, color, isItalic, isBold }, at) => {
              const Tag = differs ? "mark" : "span";
              const style = { color, fontStyle: isItalic ? "italic" : "normal", fontWeight: isBold ? 700 : 400 };
              return (
                <Tag key={at} style={style}>
                  {text}
                </Tag>
              );
            })}
            {"\n"}
          </div>
        ))}
      </pre>
    </figure>
  );
});

const spelt = (count: number): string => count.toLocaleString("en");

function Sides({ code: whole, language, themes }: Subject): ReactElement {
  const [comparedWhole, setComparedWhole] = useState<string>();
  const code = whole === comparedWhole ? whole : whole.slice(0, MOST_CHARACTERS);
  const [done, setDone] = useState<Subject & { comparison: Comparison }>();
  useEffect(() => {
    let isCurrent = true;
    const subject = { code, language, themes };
    const start = (): void =>
      void compare(subject).then((comparison) => isCurrent && setDone({ ...subject, comparison }));
    const timer = setTimeout(start, TYPING_PAUSE_MILLISECONDS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [code, language, themes]);

  const comparison = done?.comparison;
  function verdict(): string {
    if (!comparison || done.code !== code || done.language !== language || done.themes !== themes) return "Comparing…";
    if ("error" in comparison) return comparison.error;
    const { all, unlike } = countCells(comparison.ours, comparison.theirs);
    const count = `${spelt(unlike)} of ${spelt(all)} characters differ in colour or font${unlike > 0 ? ", and are marked" : ""}.`;
    if (code === whole) return count;
    return `Only the first ${spelt(code.length)} of ${spelt(whole.length)} characters are compared. Blanks aside, ${count}`;
  }

  return (
    <>
      <div className="pg-verdict">
        <p role="status" className="pg-note">
          {verdict()}
        </p>
        {code !== whole && (
          <div className="pg-choices">
            <button type="button" onClick={() => setComparedWhole(whole)}>
              Compare all
            </button>
          </div>
        )}
      </div>
      {comparison && "ours" in comparison && (
        <div className="pg-sides">
          <Side title="Tintline" cells={comparison.ours} others={comparison.theirs} plain={comparison.plain} />
          <Side title="Shiki" cells={comparison.theirs} others={comparison.ours} plain={comparison.plain} />
        </div>
      )}
    </>
  );
}

interface Props {
  code: string;
  language: Language;
  themeName: string;
  chosen: ChosenTheme;
}

/** It follows the page's theme where that is one of VS Code's, and starts in Dark+ where it is not. */
function InTheme({ code, language, themeName, chosen: { side, source } }: Props): ReactElement {
  const isComparable = !!source || Object.hasOwn(ORIGINALS, themeName);
  const [picked, setPicked] = useState<string>();
  const name = picked ?? (isComparable ? themeName : "darkPlus");
  const themes = useMemo<Themes>(() => {
    if (name === "custom" && source) return { ours: side, original: source.json };
    return { ours: importedThemes[name as ImportedThemeName], original: ORIGINALS[name as ImportedThemeName] };
  }, [name, side, source]);
  return (
    <>
      <div className="pg-compared-theme">
        <div className="pg-field">
          <label htmlFor="pg-compare-in">Compare in</label>
          <select id="pg-compare-in" value={name} onChange={({ target }) => setPicked(target.value)}>
            {Object.keys(ORIGINALS).map((each) => (
              <option key={each}>{each}</option>
            ))}
            {source && <option value="custom">Your own</option>}
          </select>
        </div>
        <p className="pg-note">
          Shiki reads only VS Code themes: those in this list, or one that you paste below.
          {!isComparable &&
            ` ${themeName === "custom" ? "Your theme" : themeName} has no VS Code original to compare with.`}
        </p>
      </div>
      <Sides {...{ code, language, themes }} />
    </>
  );
}

/** The code from both highlighters. */
export function BesideShiki(props: Props): ReactElement {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <details className="pg-beside" onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}>
      <summary>Beside Shiki</summary>
      {isOpen && <InTheme key={`${props.themeName} ${!!props.chosen.source}`} {...props} />}
    </details>
  );
}
