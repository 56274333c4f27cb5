import path from "node:path";
import { fromVSCodeTheme, type Theme } from "@tintline/core";
import { isPair, isVSCodeTheme, normalizeTheme } from "@tintline/core/internal";
import { type ThemeName, themes } from "@tintline/themes";
import { at, Fault } from "../fault";
import { shown } from "../files/paths";
import { readJson } from "../files/read-json";
import { readText } from "../files/read-text";
import type { ThemeSource } from "./config";

interface VSCodeTheme {
  include?: unknown;
  colors?: object;
  tokenColors?: unknown;
}

export interface ThemeReading {
  /** What paths are relative to. */
  root: string;
  encoding?: string;
  /** Gets each file before it is read. */
  used: Set<string>;
}

export const isThemePath = (source: string): boolean => /[./\\]/.test(source);

/** A VS Code theme may be built on another file, and that one on a third. */
async function withIncludes(theme: VSCodeTheme, file: string, reading: ThemeReading): Promise<VSCodeTheme> {
  const seen = new Set([file]);
  while (typeof theme.include === "string") {
    file = path.resolve(path.dirname(file), theme.include);
    if (seen.has(file)) throw new Fault(`${shown(file)} includes itself.`);
    seen.add(file);
    reading.used.add(file);
    const base = Object(await readJson(file, reading.encoding)) as VSCodeTheme;
    const colors = { ...base.colors, ...theme.colors };
    const tokenColors = [base.tokenColors ?? [], theme.tokenColors ?? []].flat();
    theme = { ...base, ...theme, include: base.include, colors, tokenColors };
  }
  return theme;
}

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
  const json = await readJson(file, reading.encoding);
  return at(shown(file), async () =>
    isVSCodeTheme(json)
      ? fromVSCodeTheme(await withIncludes(json as VSCodeTheme, file, reading))
      : checked(json as Theme),
  );
}

export async function readTheme(source: ThemeSource, reading: ThemeReading): Promise<Theme> {
  if (typeof source !== "string") return checked(source);
  if (Object.hasOwn(themes, source)) return themes[source as ThemeName];
  if (isThemePath(source)) return readThemeFile(path.resolve(reading.root, source), reading);
  throw new Fault(`there is no theme "${source}". Give a file, or one of ${Object.keys(themes).join(", ")}.`);
}
