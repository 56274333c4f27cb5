import type { RuleTheme } from "@tintline/core";
import { useMemo, useState, useSyncExternalStore } from "react";
import { type FullTheme, type Reading, readTheme, type SoundReading } from "./read-theme";
import type { Settings } from "./settings";
import { allThemes, type AnyThemeName } from "./themes";
import type { VSCodeSource } from "./vscode-source";

export interface ChosenTheme {
  /** While the JSON is faulty, the last theme that was sound. */
  theme: FullTheme;
  /** Of a pair, the side that shows. */
  side: RuleTheme;
  /** What `theme` was imported from, if a VS Code theme was pasted. */
  source?: VSCodeSource;
  reading: Reading;
}

const bundled = (name: AnyThemeName): SoundReading => ({ theme: allThemes[name], kind: "a Tintline theme" });

const DARK = "(prefers-color-scheme: dark)";

function watchScheme(notify: () => void): () => void {
  const query = matchMedia(DARK);
  query.addEventListener("change", notify);
  return () => query.removeEventListener("change", notify);
}

export function useTheme({ theme: name, themeJson }: Settings): ChosenTheme {
  const reading = useMemo<Reading>(() => (name === "custom" ? readTheme(themeJson) : bundled(name)), [name, themeJson]);
  const [sound, setSound] = useState(reading.theme ? reading : bundled("tintlineDark"));
  if (reading.theme && reading !== sound) setSound(reading);
  const { theme, source } = sound;
  const isDark = useSyncExternalStore(watchScheme, () => matchMedia(DARK).matches);
  return { theme, side: "dark" in theme ? theme[isDark ? "dark" : "light"] : theme, source, reading };
}
