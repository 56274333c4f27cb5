import { emptyLine, splitLines, type Token } from "../token";

/** What `Prism.tokenize` returns. */
export type PrismStream =
  string | { type: string; alias?: string | string[] | undefined; content: PrismStream } | readonly PrismStream[];

const addTypes = (types: string[], added: string | string[] | undefined): string[] =>
  !added || types.at(-1) === added ? types : types.concat(added);

/** Prism's expressions see UTF-16 units, so one may cut a surrogate pair. The earlier token then gets all of it. */
function addToken(line: Token[], types: string[], content: string): void {
  const last = line.at(-1);
  if (last && /^[\uDC00-\uDFFF]/.test(content) && /[\uD800-\uDBFF]/.test(last.content.slice(-1))) {
    last.content += content.charAt(0);
    content = content.slice(1);
  }
  if (content) line.push({ types: types[0] ? types : ["plain"], content });
}

/** Turns Prism's nested token stream into lines of flat tokens. */
export function normalizeTokens(stream: PrismStream): Token[][] {
  const lines: Token[][] = [[]];
  const pending: [PrismStream, string[]][] = [[stream, []]];
  let endsInReturn = false;
  for (let next; (next = pending.pop());) {
    const [node, types] = next;
    if (!node) continue;
    if (typeof node === "string") {
      // A CRLF may be divided between two tokens.
      splitLines(endsInReturn ? node.replace(/^\n/, "") : node).forEach((content, index) => {
        if (index) lines.push([]);
        addToken(lines.at(-1) as Token[], types, content);
      });
      endsInReturn = node.endsWith("\r");
    } else if ("type" in node) {
      pending.push([node.content, addTypes(addTypes(types, node.type), node.alias)]);
    } else {
      for (let index = node.length; index--;) pending.push([node[index] as PrismStream, types]);
    }
  }
  return lines.map((line) => (line[0] ? line : emptyLine()));
}
