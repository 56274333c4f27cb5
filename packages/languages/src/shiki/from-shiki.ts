import type { Language, Token } from "@tintline/core";
import { asGuest, cached, emptyLine, type ForeignState, splitLines, warnOnce } from "@tintline/core/internal";
import { type Stretch, typesOf } from "./scope-types";

/** TextMate's expressions can take quadratic time or worse. A limit by the clock would make server and client differ. */
const MAX_LINE_LENGTH = 5000;

/** Where a TextMate grammar stands between lines. */
interface RuleStack {
  readonly parent: Parent;
  readonly beginRuleCapturedEOL?: boolean;
  equals(other: RuleStack): boolean;
}

type Parent = RuleStack | null | undefined;

type ShikiState = ForeignState & { stack: RuleStack | undefined };

interface TextMateGrammar {
  /** Early versions of Shiki 1 leave it out. */
  readonly name?: string;
  tokenizeLine(text: string, stack: RuleStack | null): { tokens: Stretch[]; ruleStack: RuleStack };
}

/** What `fromShiki` uses of a highlighter, be it from `createHighlighter` or from `createHighlighterCore`. */
interface ShikiHighlighter {
  getLoadedLanguages(): string[];
  getLanguage(name: string): unknown;
}

/** Each loaded grammar, by its name and then by its aliases. */
function loadedGrammars(highlighter: ShikiHighlighter): Map<string, TextMateGrammar> {
  if (typeof highlighter?.getLoadedLanguages !== "function" || typeof highlighter.getLanguage !== "function") {
    throw new TypeError(
      "Tintline: fromShiki expects a highlighter of Shiki 1 or later. Await `createHighlighter`, and pass what it gives.",
    );
  }
  const grammars = new Map<string, TextMateGrammar>();
  for (const name of highlighter.getLoadedLanguages()) {
    try {
      grammars.set(name, highlighter.getLanguage(name) as TextMateGrammar);
    } catch {
      // Shiki lists every `langAlias` as loaded, and throws for one whose language is not.
    }
  }
  return grammars;
}

function failAsNotLoaded(name: string): never {
  const written = JSON.stringify(name);
  throw new Error(
    `Tintline: this Shiki highlighter has not loaded ${written}. List it in \`langs\`, or await \`loadLanguage(${written})\`.`,
  );
}

/** `equals` overlooks whether a rule began at the end of its line, which decides where `\G` matches on the next. */
function sameStack(a: RuleStack | undefined, b: RuleStack | undefined): boolean {
  if (!a || !b) return a === b;
  if (!a.equals(b)) return false;
  for (let x: Parent = a, y: Parent = b; x && x !== y; x = x.parent, y = y?.parent) {
    if (x.beginRuleCapturedEOL !== y?.beginRuleCapturedEOL) return false;
  }
  return true;
}

/**
 * Makes a language of one that a Shiki highlighter has loaded. Shiki finds the tokens, and Tintline's themes colour them.
 *
 * @throws Error if the highlighter has not loaded the language.
 */
export function fromShiki(highlighter: ShikiHighlighter, name: string): Language {
  const grammars = loadedGrammars(highlighter);
  const grammar = grammars.get(name) ?? failAsNotLoaded(name);
  const names = [...grammars.keys()].filter((other) => grammars.get(other) === grammar);
  const ownName = (grammar.name ?? names[0] ?? name).toLowerCase();
  const sharedTypes = new Map<string, string[]>();
  const share = (types: string[]): string[] =>
    cached(sharedTypes, types.join(" "), () => Object.freeze(types.length > 0 ? types : ["plain"]) as string[]);

  function tokenizeLine(text: string, state: RuleStack | undefined): { tokens: Token[]; state: RuleStack | undefined } {
    if (text.length > MAX_LINE_LENGTH) {
      warnOnce(`a line of ${ownName} stays plain, since Shiki is given no more than ${MAX_LINE_LENGTH} characters at once.`);
      return { tokens: [{ types: share([]), content: text }], state };
    }
    const { tokens: stretches, ruleStack } = grammar.tokenizeLine(text, state ?? null);
    const tokens: Token[] = [];
    for (const stretch of stretches) {
      const content = text.slice(stretch.startIndex, stretch.endIndex);
      const types = share(typesOf(stretch, text));
      const previous = tokens.at(-1);
      if (previous?.types === types) previous.content += content;
      else if (content) tokens.push({ types, content });
    }
    return { tokens: text ? tokens : emptyLine(), state: ruleStack };
  }

  const stateAt = (stack: RuleStack | undefined): ShikiState => ({
    origin: grammar,
    stack,
    readLine(text) {
      const { tokens, state } = tokenizeLine(text, stack);
      return { tokens, after: stateAt(state) };
    },
    equals: (other) => sameStack(stack, (other as ShikiState).stack),
  });

  function tokenize(code: string): Token[][] {
    let state: RuleStack | undefined;
    return splitLines(code).map((text) => {
      const line = tokenizeLine(text, state);
      state = line.state;
      return line.tokens;
    });
  }

  return asGuest({
    name: ownName,
    aliases: names.map((other) => other.toLowerCase()).filter((other) => other !== ownName),
    tokenize,
    start: stateAt(undefined),
  });
}
