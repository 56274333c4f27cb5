import { cached } from "@tintline/core/internal";
import type { PrismGrammar } from "../prism/create-prism";

interface PrismRule {
  pattern?: RegExp;
  alias?: string | string[];
  inside?: PrismGrammar;
}

/** A grammar, those inside its rules, and those inside theirs. Grammars have cycles, so there must be an end. */
const LEVELS = 3;

const mix = (hash: number, value: number): number => (Math.imul(hash, 31) + value) | 0;

function hashText(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = mix(hash, text.charCodeAt(at));
  return hash;
}

const patternHashes = /* @__PURE__ */ new WeakMap<RegExp, number>();

function hashPattern(pattern: unknown): number {
  if (!(pattern instanceof RegExp)) return 0;
  return cached(patternHashes, pattern, () => hashText(pattern.source) + (pattern.ignoreCase ? 1 : 0));
}

/**
 * A hash of a Prism grammar's rules, by which to tell whether someone has changed them.
 * It ignores what Prism itself changes as it runs: it merges `rest` and adds `g` flags.
 */
export function fingerprint(grammar: object): number {
  const seen = Array.from({ length: LEVELS }, () => new Map<PrismGrammar, number>());

  function hashRules(rules: PrismGrammar, level: number): number {
    const merged: PrismGrammar = rules.rest ? { ...rules, ...rules.rest, rest: undefined } : rules;
    let hash = 1;
    for (const type in merged) {
      const value = merged[type] as PrismRule | PrismRule[] | undefined;
      if (!value) continue;
      hash = mix(hash, hashText(type));
      for (const rule of Array.isArray(value) ? value : [value]) {
        const { pattern = rule, alias = "", inside } = rule;
        const known = seen[level + 1];
        hash = mix(mix(hash, hashPattern(pattern)), hashText(String(alias)));
        if (!inside || !known) continue;
        const insideHash = cached(known, inside, () => hashRules(inside, level + 1));
        hash = mix(hash, insideHash);
      }
    }
    return hash;
  }

  return hashRules(grammar as PrismGrammar, 0);
}
