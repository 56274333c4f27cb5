import path from "node:path";
import { fromVSCodeTheme, type Theme } from "@tintline/core";
import { isPair, isVSCodeTheme, normalizeTheme } from "@tintline/core/internal";
import { themes } from "@tintline/themes";
import { importedThemes } from "@tintline/themes/imported";
import { at, Fault } from "../fault";
import { shown } from "../files/paths";
import { readJson } from "../files/read-json";
import { readText } from "../files/read-text";
import type { ThemeSource } from "./config";
import { type VSCodeTheme, withIncludes } from "./theme-includes";

export interface ThemeReading {
  /** What paths are relative to. */
  root: string;
  encoding?: string;
  /** Gets each file before it is read. */
  used: Set<string>;
}

export const namedThemes: Record<string, Theme> = { ...importedThemes, ...themes };

export const isThemePath = (source: string): boolean => /[./\\]/.test(source);

function checked(theme: Theme): Theme {
  for (const side of theme && isPair(theme) ? [theme.light, theme.dark] : [theme]) normalizeTheme(side);
  return theme;
}

export async function readThemeFile(file: string, reading: ThemeReading): Promise<Theme> {
  reading.used.add(file);
  if (/\.css$/i.test(file)) {
    const css = await readText(file, reading.encoding);
    // Only this needs postcss, which is slow to load.
    const { fromPrismCss } = await import("../from-prism-css");
    return at(shown(file), () => fromPrismCss(css));
  }
  function readIncluded(included: string): Promise<unknown> {
    reading.used.add(included);
    return readJson(included, reading.encoding);
  }
  const json = await readJson(file, reading.encoding);
  return at(shown(file), async () =>
    isVSCodeTheme(json)
      ? fromVSCodeTheme(await withIncludes(json as VSCodeTheme, file, readIncluded))
      : checked(json as Theme),
  );
}

export async function readTheme(source: ThemeSource, reading: ThemeReading): Promise<Theme> {
  if (typeof source !== "string") return checked(source);
  if (Object.hasOwn(namedThemes, source)) return namedThemes[source] as Theme;
  if (isThemePath(source)) return readThemeFile(path.resolve(reading.root, source), reading);
  throw new Fault(
    `there is no theme "${source}". Give a file, or one of ${Object.keys(namedThemes).sort().join(", ")}.`,
  );
}
