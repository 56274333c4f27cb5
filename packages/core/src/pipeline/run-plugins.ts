import { cached } from "../cached";
import { sharedLength } from "../fold";
import { equal } from "./equal";
import { isPair } from "../theme/normalize-theme";
import type { Theme, ThemePair } from "../theme/theme";
import { emptyLine, type Line, type Token } from "../token";
import type { Look, Styler } from "./look";
import { remembered, shareMemory } from "./memory";
import { mergeProperties } from "./merge-properties";
import type { LineInputs, Plugin, PluginContext, PluginHooks, PluginRunner } from "./plugin";

/**
 * Runs the plugins' line hooks on one line. `undefined` means that the line is dropped.
 *
 * @param index How many lines are shown before it.
 */
export function applyLinePlugins(
  source: Token[],
  number: number,
  plugins: readonly PluginHooks[],
  context: PluginContext,
  index: number = number - 1,
): Line | undefined {
  const given: readonly Token[] = source[0]?.empty ? [] : source;
  let tokens: readonly Token[] | null = given;
  let own: Pick<Line, "types" | "properties"> | undefined;
  for (const plugin of plugins) {
    if (plugin.tokens) tokens = plugin.tokens(tokens, number, context);
    if (!tokens) return;
    const added = plugin.lineProps?.(tokens, number, context, (context.startLine ?? 1) + index);
    if (added) {
      const { types = [], ...properties } = added;
      own = {
        types: [...(own?.types ?? []), ...types],
        properties: mergeProperties(own?.properties ?? {}, properties),
      };
    }
  }
  if (tokens === given && !own) return source;
  const kept = tokens.filter((token) => token.content);
  return Object.assign(kept.length ? kept : emptyLine(), own);
}

/** What each tokenized line last became. */
const finishedLines = /* @__PURE__ */ new WeakMap<Token[], Line>();

type Finisher = (source: Token[][], plugins: readonly Plugin[], context: PluginContext) => Line[];

/** Makes a function that runs the line hooks, from the first line on which they might do something new. */
function createFinisher(): Finisher {
  let lastSource: Token[][] = [];
  let lastInputs: (LineInputs | undefined)[] = [];
  /** A dropped line leaves a gap. */
  let lastLines: (Line | undefined)[] = [];

  return (source, plugins, context) => {
    const inputs = plugins.map((plugin) => plugin.lineInputs?.(context));
    let kept = inputs.length === lastInputs.length ? sharedLength(source, lastSource) : 0;
    inputs.forEach((now, at) => {
      const last = lastInputs[at];
      if (!now || !last || now.key !== last.key) kept = 0;
      else if (now.lines) kept = Math.min(kept, sharedLength(now.lines, last.lines ?? []));
    });

    const lines = lastLines.slice(0, kept);
    let shownCount = lines.filter(Boolean).length;
    for (const tokens of source.slice(kept)) {
      const line = applyLinePlugins(tokens, lines.length + 1, plugins, context, shownCount);
      if (line) shownCount++;
      const isChanged = line && line !== tokens;
      if (isChanged && !equal(finishedLines.get(tokens), line)) finishedLines.set(tokens, line);
      lines.push(isChanged ? finishedLines.get(tokens) : line);
    }
    [lastSource, lastInputs, lastLines] = [source, inputs, lines];
    return lines.filter((line) => line !== undefined);
  };
}

const changedThemes = /* @__PURE__ */ new WeakMap<object, WeakMap<object, Theme>>();

function changeTheme(theme: Theme, plugins: readonly PluginHooks[]): Theme {
  // A pair is often written in place, but its sides keep their identity.
  if (isPair(theme))
    return { light: changeTheme(theme.light, plugins), dark: changeTheme(theme.dark, plugins) } as ThemePair;
  return plugins.reduce<Theme>((before, { theme: hook }) => {
    if (!hook) return before;
    const results = cached(changedThemes, hook, () => new WeakMap());
    // Object() lets a malformed theme through to the check that names the fault.
    return cached(results, Object(before) as object, () => hook(before));
  }, theme);
}

const markingStylers = /* @__PURE__ */ new WeakMap<Styler, Styler>();

/** The theme styles a line's types as it does a token's. */
const withLineMarks = (styler: Styler): Styler => ({
  ...styler,
  line(line) {
    if (!line?.types) return styler.line();
    const { className, style } = styler.token({ types: line.types });
    const marks = { className: className.replace(/^\S+ ?/, ""), style };
    return [marks, line.properties ?? {}].reduce(mergeProperties, styler.line()) as Look;
  },
});

export const runner: PluginRunner = {
  style(theme, plugins, stylerOf) {
    const changed = theme && changeTheme(theme, plugins);
    const sides = (): Styler[] =>
      (changed && isPair(changed) ? [changed.light, changed.dark] : [changed]).map(stylerOf);
    const styler = plugins.reduce((before, { restyle }) => restyle?.(before, sides()) ?? before, stylerOf(changed));
    return cached(markingStylers, styler, () => withLineMarks(styler));
  },
  lines(code, plugins, given, tokenize) {
    const meta = plugins.findLast((plugin) => plugin.meta !== undefined)?.meta;
    const context = { ...given, ...plugins.find((plugin) => plugin.place)?.place, ...(meta !== undefined && { meta }) };
    shareMemory(context, tokenize);
    const linePlugins: Plugin[] = [];
    let text = code;
    for (const plugin of plugins) {
      if (plugin.appliesTo?.(text) === false) continue;
      text = plugin.code?.(text, context) ?? text;
      if (plugin.tokens || plugin.lineProps) linePlugins.push(plugin);
    }
    const source = tokenize(text);
    return linePlugins.length > 0 ? remembered(context, createFinisher)(source, linePlugins, context) : source;
  },
};
