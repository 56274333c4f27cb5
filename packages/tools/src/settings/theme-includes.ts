import path from "node:path";
import { isObject, isVSCodeTheme, withoutUndefined } from "@tintline/core/internal";
import { Fault } from "../fault";
import { shown } from "../files/paths";

export interface VSCodeTheme {
  include?: unknown;
  colors?: object;
  tokenColors?: unknown;
  /** The older place for the rules. */
  settings?: unknown;
}

const textMateFault = (file: string, other: string): Fault =>
  new Fault(
    `${shown(file)} needs ${JSON.stringify(other)}, a TextMate theme, which Tintline does not read. ` +
      'Save the theme whole with VS Code\'s command "Developer: Generate Color Theme From Current Settings".',
  );

/** In the `settings` form, the rule that has no scope holds the editor's own colours. */
function editorColorsIn(rules: unknown[]): object {
  const unscoped = rules.flatMap((rule) => (isObject(rule) && !rule.scope ? [rule.settings] : []));
  const { foreground, background } = Object.assign({}, ...unscoped) as Record<string, unknown>;
  return withoutUndefined({ "editor.foreground": foreground, "editor.background": background });
}

/** One file's part of the theme, in the form with `colors` and `tokenColors`. */
function layerOf({ settings, ...theme }: VSCodeTheme, file: string): VSCodeTheme & { tokenColors: unknown[] } {
  const rules = theme.tokenColors ?? settings ?? [];
  if (typeof rules === "string") throw textMateFault(file, rules);
  if (!Array.isArray(rules)) throw new Fault(`the rules of ${shown(file)} must be an array.`);
  const colors = { ...(rules === settings && editorColorsIn(rules)), ...theme.colors };
  return { ...theme, colors, tokenColors: rules };
}

/** A VS Code theme may be built on another file, and that one on a third. */
export async function withIncludes(
  theme: VSCodeTheme,
  file: string,
  read: (file: string) => Promise<unknown>,
  including: string[] = [],
): Promise<VSCodeTheme> {
  if (typeof theme.include !== "string") return theme;
  if (/\.tmTheme$/i.test(theme.include)) throw textMateFault(file, theme.include);
  const baseFile = path.resolve(path.dirname(file), theme.include);
  const chain = [...including, file];
  if (chain.includes(baseFile)) throw new Fault(`${shown(baseFile)} includes itself.`);
  const json = await read(baseFile);
  if (!isObject(json) || ("styles" in json && !isVSCodeTheme(json))) {
    throw new Fault(`${shown(baseFile)} is included, but is not a VS Code theme.`);
  }
  const base = layerOf(await withIncludes(json, baseFile, read, chain), baseFile);
  const own = layerOf(theme, file);
  return {
    ...base,
    ...own,
    include: undefined,
    colors: { ...base.colors, ...own.colors },
    tokenColors: [...base.tokenColors, ...own.tokenColors],
  };
}
