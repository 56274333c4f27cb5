/** What a TextMate rule sets. A `fontStyle` of `""` sets the regular font. */
export interface ScopeSettings {
  foreground?: string;
  background?: string;
  fontStyle?: string;
}

export interface ScopeRule {
  /** Such as `meta.tag > string.quoted`. */
  selector: string;
  settings: ScopeSettings;
}

interface Candidate {
  /** The selector's other parts, innermost first. */
  ancestors: string[];
  settings: ScopeSettings;
}

const covers = (pattern: string, scope: string): boolean => scope === pattern || scope.startsWith(`${pattern}.`);

function isWithin(ancestors: readonly string[], outerScopes: readonly string[]): boolean {
  let at = outerScopes.length;
  return ancestors.every((pattern, index) => {
    if (pattern === ">") return true;
    while (--at >= 0) {
      if (covers(pattern, outerScopes[at] as string)) return true;
      if (ancestors[index - 1] === ">") break;
    }
    return false;
  });
}

/** Weakest first: the nearest ancestor that differs in length decides, and then their number. */
function bySpecificity(a: Candidate, b: Candidate): number {
  const [first = [], second = []] = [a, b].map(({ ancestors }) => ancestors.filter((part) => part !== ">"));
  for (let at = 0; at < first.length && at < second.length; at++) {
    const difference = (first[at] as string).length - (second[at] as string).length;
    if (difference) return difference;
  }
  return first.length - second.length;
}

/**
 * Gives the settings of a stack of scopes, outermost first, with VS Code's precedence: an inner scope beats an outer
 * one, then a longer scope name wins, then more specific ancestors, and then the later rule.
 */
export function createScopeMatcher(rules: readonly ScopeRule[]): (stack: readonly string[]) => ScopeSettings {
  const byScope = new Map<string, Candidate[]>();
  for (const { selector, settings } of rules) {
    const [scope = "", ...ancestors] = selector.trim().split(/\s+/).reverse();
    if (!byScope.has(scope)) byScope.set(scope, []);
    byScope.get(scope)?.push({ ancestors, settings });
  }
  return (stack) => {
    const result: ScopeSettings = {};
    stack.forEach((scope, depth) => {
      const outerScopes = stack.slice(0, depth);
      scope.split(".").forEach((_, last, parts) => {
        const candidates = byScope.get(parts.slice(0, last + 1).join(".")) ?? [];
        const matching = candidates.filter(({ ancestors }) => isWithin(ancestors, outerScopes));
        for (const { settings } of matching.sort(bySpecificity)) Object.assign(result, settings);
      });
    });
    return result;
  };
}
