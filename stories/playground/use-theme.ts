import type { RuleTheme } from "@tintline/core";
import { useMemo, useState, useSyncExternalStore } from "react";
import { type FullTheme, type Reading, readTheme } from "./read-theme";
import type { Settings } from "./settings";
import { allThemes } from "./themes";

export interface ChosenTheme {
  /** While the JSON is faulty, the last theme that was sound. */
  theme: FullTheme;
  /** Of a pair, the side that shows. */
  side: RuleTheme;
  reading: Reading;
}

const DARK = "(prefers-color-scheme: dark)";

function watchScheme(notify: () => void): () => void {
  const query = matchMedia(DARK);
  query.addEventListener("change", notify);
  return () => query.removeEventListener("change", notify);
}

export function useTheme({ theme: name, themeJson }: Settings): ChosenTheme {
  const reading = useMemo<Reading>(
    () => (name === "custom" ? readTheme(themeJson) : { theme: allThemes[name], kind: "a Tintline theme" }),
    [name, themeJson],
  );
  const [theme, setTheme] = useState(reading.theme ?? allThemes.tintlineDark);
  if (reading.theme && reading.theme !== theme) setTheme(reading.theme);
  const isDark = useSyncExternalStore(watchScheme, () => matchMedia(DARK).matches);
  return { theme, side: "dark" in theme ? theme[isDark ? "dark" : "light"] : theme, reading };
}
