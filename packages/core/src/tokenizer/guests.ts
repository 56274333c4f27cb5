import type { WholeTextLanguage } from "../language/language";
import { sameTokens, type Token } from "../token";
import type { Frame, GrammarState } from "./frame";
import { guestFrameOf, type ScannedLine } from "./scan-line";
import { nestScope } from "./scope";

/** What each line last became, and the whole text of the guest that it was part of. */
const coloured = /* @__PURE__ */ new WeakMap<Token[], { code: string; index: number; tokens: Token[] }>();

function colourRun(run: Token[][], { guest, embedded }: Frame): Token[][] {
  const { scope } = (embedded as GrammarState).frame;
  // The host keeps the start of a line, such as the `>` of a quote. The guest's text is one token.
  const own = run.map((tokens) => tokens.findIndex(({ types }) => types === scope.types));
  const code = run.map((tokens, index) => tokens[own[index] as number]?.content ?? "").join("\n");
  let guestLines: Token[][] | undefined;

  return run.map((hostTokens, index) => {
    const at = own[index] as number;
    const known = coloured.get(hostTokens);
    if (at < 0) return hostTokens;
    if (known?.code === code && known.index === index) return known.tokens;
    guestLines ??= (guest as WholeTextLanguage).tokenize(code);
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

function colourGuests(scanned: readonly ScannedLine[]): Token[][] {
  const lines: Token[][] = [];
  while (lines.length < scanned.length) {
    const start = lines.length;
    const frame = guestFrameOf(scanned[start]);
    let end = start + 1;
    while (frame && guestFrameOf(scanned[end])?.guest === frame.guest) end++;
    const run = scanned.slice(start, end).map(({ tokens }) => tokens);
    for (const tokens of frame ? colourRun(run, frame) : run) lines.push(tokens);
  }
  return lines;
}

/** Lets a grammar embed the language, as Markdown does in a fence. A page with no such language downloads none of this. */
export const asGuest = (language: WholeTextLanguage): WholeTextLanguage => ({ ...language, colourGuests });
