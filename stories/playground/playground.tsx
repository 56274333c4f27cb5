import { detectLanguage } from "@tintline/languages";
import { type ReactElement, useDeferredValue, useEffect, useMemo, useState } from "react";
import { BesideShiki } from "./beside-shiki";
import { CopyButton } from "./copy-button";
import { ExportPanel } from "./export-panel";
import { linkTo, readLink } from "./link";
import { type Change, DEFAULTS, type Settings } from "./settings";
import { Stage } from "./stage";
import { ThemePanel } from "./theme-panel";
import { Toolbar } from "./toolbar";
import { useLanguage } from "./use-language";
import { useTheme } from "./use-theme";

/** Its props are the settings that it starts with, unless the page's address holds others. It needs playground.css. */
export function Playground(initial: Partial<Settings>): ReactElement {
  const [settings, setSettings] = useState({ ...DEFAULTS, ...initial });
  const change: Change = (changes) => setSettings((old) => ({ ...old, ...changes }));

  const [linkError, setLinkError] = useState<string>();
  useEffect(() => {
    const follow = (): void =>
      void readLink(location.hash).then(
        (linked) => {
          setLinkError(undefined);
          if (linked) setSettings(linked);
        },
        () => setLinkError("This link is damaged. It may have been cut short."),
      );
    follow();
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);

  const detected = useMemo(() => detectLanguage(settings.code), [settings.code]);
  const { language, error = linkError } = useLanguage(settings.language || detected);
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
      <Toolbar {...{ settings, change, detected }} />
      {error && (
        <p role="alert" className="pg-error">
          {error}
        </p>
      )}
      <Stage {...{ settings, change, chosen, language }} />
      <BesideShiki code={result.settings.code} language={result.language} themeName={result.settings.theme} />
      <div className="pg-panels">
        <ThemePanel {...{ settings, change, reading }} />
        <ExportPanel result={result} />
      </div>
    </div>
  );
}
