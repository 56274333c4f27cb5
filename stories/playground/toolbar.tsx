import { allLanguages } from "@tintline/languages/all";
import type { ReactElement } from "react";
import { examples } from "./examples";
import type { Change, Settings } from "./settings";
import { allThemes } from "./themes";

const optionsOf = (names: string[]): ReactElement[] => names.map((name) => <option key={name}>{name}</option>);

const LANGUAGES = optionsOf(allLanguages.list());
const THEMES = optionsOf(Object.keys(allThemes));

const SWITCHES = [
  ["lineNumbers", "Line numbers"],
  ["wrap", "Wrap"],
] as const;

interface Props {
  settings: Settings;
  change: Change;
  replace: Change;
  detected: string | undefined;
}

export const Toolbar = ({ settings, change, replace, detected }: Props): ReactElement => (
  <div className="pg-toolbar">
    <div className="pg-field pg-examples" role="group" aria-labelledby="pg-examples">
      <span id="pg-examples">Examples</span>
      <div className="pg-choices">
        {Object.entries(examples).map(([name, code]) => (
          <button
            key={name}
            type="button"
            aria-pressed={code === settings.code}
            onClick={() => replace({ code, language: "" })}
          >
            {name}
          </button>
        ))}
      </div>
    </div>
    <div className="pg-field">
      <label htmlFor="pg-language">Language</label>
      <select id="pg-language" value={settings.language} onChange={({ target }) => change({ language: target.value })}>
        <option value="">Detect: {detected ?? "plain text"}</option>
        {LANGUAGES}
      </select>
    </div>
    <div className="pg-field">
      <label htmlFor="pg-theme">Theme</label>
      <select
        id="pg-theme"
        value={settings.theme}
        onChange={({ target }) => replace({ theme: target.value as Settings["theme"] })}
      >
        {THEMES}
        {(settings.themeJson || settings.theme === "custom") && <option value="custom">Your own</option>}
      </select>
    </div>
    <div className="pg-switches">
      {SWITCHES.map(([name, label]) => (
        <label key={name}>
          <input
            type="checkbox"
            role="switch"
            checked={settings[name]}
            onChange={({ target }) => change({ [name]: target.checked })}
          />
          {label}
        </label>
      ))}
    </div>
  </div>
);
