import { CodeBlock } from "@tintline/react";
import { memo, type ReactElement, useState } from "react";
import { CopyButton } from "./copy-button";
import { type Format, formats, type Result } from "./formats";
import { panelLook } from "./panel-look";

/** The preview stops here, so that a long text does not slow typing. The copy is whole. */
const PREVIEW_LENGTH = 4000;

type FormatName = keyof typeof formats;

/** The outputs refuse code that is over the size limit. */
function attempt(format: FormatName, result: Result): { output?: string; error?: string } {
  try {
    return { output: formats[format].write(result) };
  } catch (error) {
    return { error: (error as Error).message };
  }
}

export const ExportPanel = memo(function ExportPanel({ result }: { result: Result }): ReactElement {
  const [chosen, setChosen] = useState<FormatName>("React");
  const { syntax, stylesheet }: Format = formats[chosen];
  const { output = "", error } = attempt(chosen, result);
  return (
    <section className="pg-panel" aria-labelledby="pg-export-title">
      <h2 id="pg-export-title">Take it with you</h2>
      <div className="pg-choices pg-formats" role="group" aria-label="Format">
        {(Object.keys(formats) as FormatName[]).map((name) => (
          <button key={name} type="button" aria-pressed={name === chosen} onClick={() => setChosen(name)}>
            {name}
          </button>
        ))}
      </div>
      <CodeBlock
        {...panelLook}
        language={syntax}
        wrap={syntax === "html"}
        code={output.length > PREVIEW_LENGTH ? `${output.slice(0, PREVIEW_LENGTH)}…` : output}
      />
      <div className="pg-exports">
        {stylesheet && (
          <>
            <p className="pg-note">
              This HTML has no colours or layout until the page has the theme’s stylesheet. One copy serves every block.
            </p>
            <CopyButton label="Copy the stylesheet" text={() => stylesheet(result)} />
          </>
        )}
        {error ? <p className="pg-error">{error}</p> : <CopyButton label={`Copy as ${chosen}`} text={() => output} />}
      </div>
    </section>
  );
});
