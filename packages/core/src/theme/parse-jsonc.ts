/** Blanks out comments and trailing commas, so that positions in JSON.parse's errors stay true. */
function toStrictJson(text: string): string {
  const characters = text.split("");
  let comma = -1;
  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at);
    const isBlock = text.startsWith("/*", at);
    if (isBlock || text.startsWith("//", at)) {
      const closer = isBlock ? /\*\//g : /(?=[\n\r])|$/g;
      closer.lastIndex = at + 2;
      if (!closer.test(text)) throw new SyntaxError(`Unterminated comment at position ${at}`);
      characters.fill(" ", at, closer.lastIndex);
      at = closer.lastIndex - 1;
    } else if (character.trim()) {
      if (comma >= 0 && (character === "}" || character === "]")) characters[comma] = " ";
      comma = character === "," ? at : -1;
      if (character === '"') {
        for (at++; at < text.length && text[at] !== '"'; at++) if (text[at] === "\\") at++;
      }
    }
  }
  return characters.join("");
}

/** Parses JSON that may have comments, trailing commas and a byte-order mark. */
export const parseJsonc = (text: string): unknown => JSON.parse(toStrictJson(text.replace(/^\ufeff/, " ")));
