import { MAX_LENGTH } from "@tintline/core/internal";
import { CodeBlock } from "@tintline/react";
import { memo, type ReactElement, useState } from "react";
import { CopyButton } from "./copy-button";
import { formats, type Result } from "./formats";
import { panelLook } from "./panel-look";

/** The preview stops here, so that a long text does not slow typing. The copy is whole. */
const PREVIEW_LENGTH = 4000;

type FormatName = keyof typeof formats;

export const ExportPanel = memo(function ExportPanel({ result }: { result: Result }): ReactElement {
  const [chosen, setChosen] = useState<FormatName>("React");
  const { syntax, write } = formats[chosen];
  const fits = result.settings.code.length <= MAX_LENGTH;
  const output = fits ? write(result) : "";
  return (
    <section className="pg-panel" aria-labelledby="pg-export-title">
      <h2 id="pg-export-title">Take it with you</h2>
      <div className="pg-choices" role="group" aria-label="Format">
        {(Object.keys(formats) as FormatName[]).map((name) => (
          <button key={name} type="button" aria-pressed={name === chosen} onClick={() => setChosen(name)}>
            {name}
          </button>
        ))}
      </div>
      <CodeBlock
        {...panelLook}
        language={syntax}
        code={output.length > PREVIEW_LENGTH ? `${output.slice(0, PREVIEW_LENGTH)}…` : output}
      />
      {fits ? (
        <CopyButton label={`Copy as ${chosen}`} text={() => output} />
      ) : (
        <p className="pg-error">Code over {MAX_LENGTH.toLocaleString("en")} characters is too long to highlight.</p>
      )}
    </section>
  );
});
