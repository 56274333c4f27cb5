// A guest is a language of Prism's or Shiki's that is embedded in a grammar, as in a Markdown fence. It can only
// tokenize a whole text, so the scanner marks its lines with a stand-in grammar, and they are coloured here afterwards.
import type { WholeTextLanguage } from "../language/language";
import { sameTokens, type Token } from "../token";
import type { GrammarState } from "./frame";
import { embeddedIn, type HostLine, type StandIn } from "./scan-line";
import { nestScope } from "./scope";

/** By a line's host tokens: the guest's whole text, the line's index in it, and the tokens that this gave. */
const coloured = /* @__PURE__ */ new WeakMap<Token[], { code: string; index: number; tokens: Token[] }>();

function colourRun(lines: readonly HostLine[], tokenizeWhole: StandIn["tokenizeWhole"]): Token[][] {
  const { scope } = ((lines[0]?.before as GrammarState).frame.embedded as GrammarState).frame;
  const run = lines.map(({ tokens }) => tokens);
  // The host keeps the start of a line, such as the `>` of a quote. The guest's text is one token.
  const own = run.map((tokens) => tokens.findIndex(({ types }) => types === scope.types));
  const code = run.map((tokens, index) => tokens[own[index] as number]?.content ?? "").join("\n");
  let guestLines: Token[][] | undefined;

  return run.map((hostTokens, index) => {
    const at = own[index] as number;
    const known = coloured.get(hostTokens);
    if (at < 0) return hostTokens;
    if (known?.code === code && known.index === index) return known.tokens;
    guestLines ??= tokenizeWhole(code);
    const inner = (guestLines[index] as Token[]).map(({ types, content }) => ({
      types: types[0] === "plain" ? scope.types : nestScope(scope, types.join(" ")).types,
      content,
    }));
    const fresh = [...hostTokens.slice(0, at), ...inner, ...hostTokens.slice(at + 1)];
    const tokens = known && sameTokens(known.tokens, fresh) ? known.tokens : fresh;
    coloured.set(hostTokens, { code, index, tokens });
    return tokens;
  });
}

function colourGuests(scanned: readonly HostLine[]): Token[][] {
  const lines: Token[][] = [];
  while (lines.length < scanned.length) {
    const start = lines.length;
    const tokenizeWhole = embeddedIn(scanned[start])?.tokenizeWhole;
    let end = start + 1;
    while (end < scanned.length && embeddedIn(scanned[end])?.tokenizeWhole === tokenizeWhole) end++;
    const run = scanned.slice(start, end);
    for (const tokens of tokenizeWhole ? colourRun(run, tokenizeWhole) : run.map((line) => line.tokens))
      lines.push(tokens);
  }
  return lines;
}

/** Makes a language embeddable. The stand-in carries this file's code, so a page without guests does not download it. */
export function asGuest(language: WholeTextLanguage): WholeTextLanguage {
  const standIn: StandIn = {
    name: language.name,
    states: { root: [] },
    tokenizeWhole: language.tokenize,
    colourGuests,
  };
  return { ...language, standIn };
}
