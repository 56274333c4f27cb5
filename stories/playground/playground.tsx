import { detectLanguage } from "@tintline/languages";
import { type ReactElement, useDeferredValue, useMemo } from "react";
import { BesideShiki } from "./beside-shiki";
import { CopyButton } from "./copy-button";
import { DraftShelf } from "./draft-shelf";
import { ExportPanel } from "./export-panel";
import { linkTo } from "./link";
import { DEFAULTS, type Settings } from "./settings";
import { Stage } from "./stage";
import { ThemePanel } from "./theme-panel";
import { Toolbar } from "./toolbar";
import { useLanguage } from "./use-language";
import { useTheme } from "./use-theme";
import { useWorkspace } from "./use-workspace";

/**
 * Its props are the settings that it starts with, unless the page's address or an earlier visit in this tab holds others.
 * It needs playground.css.
 */
export function Playground(initial: Partial<Settings>): ReactElement {
  const { settings, drafts, change, replace, error: workspaceError } = useWorkspace({ ...DEFAULTS, ...initial });
  const detected = useMemo(() => detectLanguage(settings.code), [settings.code]);
  const { language, error = workspaceError } = useLanguage(settings.language || detected);
  const chosen = useTheme(settings);
  const { theme, reading } = chosen;
  const result = useDeferredValue(useMemo(() => ({ settings, language, theme }), [settings, language, theme]));

  return (
    <div className="pg">
      <div className="pg-head">
        <div>
          <h1>
            Tintline <span>Playground</span>
          </h1>
          <p className="pg-lead">Syntax highlighting for React.</p>
        </div>
        <CopyButton label="Copy link" text={() => linkTo(settings)} />
      </div>
      <Toolbar {...{ settings, change, replace, detected }} />
      {drafts.length > 0 && <DraftShelf {...{ drafts, replace }} />}
      {error && (
        <p role="alert" className="pg-error">
          {error}
        </p>
      )}
      <Stage {...{ settings, change, chosen, language }} />
      <BesideShiki code={result.settings.code} language={result.language} themeName={settings.theme} chosen={chosen} />
      <div className="pg-panels">
        <ThemePanel {...{ settings, change, reading }} />
        <ExportPanel result={result} />
      </div>
    </div>
  );
}
