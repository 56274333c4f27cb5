import { toDeclarations } from "../theme/css-declarations";
import type { ResolvedStyle } from "../theme/theme";

/** One rule on a line of its own, or nothing if the style is empty. */
export function rule(selector: string, style: ResolvedStyle | undefined): string {
  const declarations = toDeclarations(style);
  return declarations && `${selector}{${declarations}}\n`;
}

export interface Run {
  selectors: string[];
  style: ResolvedStyle;
}

/** Joins neighbours that declare the same, which keeps the order of the cascade. */
export function joinRuns(rules: readonly Run[]): Run[] {
  const runs: Run[] = [];
  for (const { selectors, style } of rules) {
    const last = runs.at(-1);
    if (last && JSON.stringify(last.style) === JSON.stringify(style)) last.selectors.push(...selectors);
    else runs.push({ selectors: [...selectors], style });
  }
  return runs;
}

/** Merges lists of rules that set different properties. Equal selectors share a rule, and each list keeps its order. */
export function mergeRuns(lists: readonly Run[][]): Run[] {
  const merged: Run[] = [];
  for (const list of lists) {
    let next = 0;
    for (const { selectors, style } of list) {
      const twin = merged.findIndex((run, at) => at >= next && run.selectors.join() === selectors.join());
      if (twin < 0) merged.splice(next, 0, { selectors, style: { ...style } });
      else Object.assign((merged[(next = twin)] as Run).style, style);
      next++;
    }
  }
  return merged;
}
