import type { Plugin, Token } from "@tintline/core";

const textOf = (tokens: readonly Token[]): string => tokens.map((token) => token.content).join("");

/** The plugin without its changes to the text, for components whose lines must stay as they were given. */
export function keepText(plugin: Plugin): Plugin {
  const tokens = plugin?.tokens;
  return {
    ...plugin,
    code: undefined,
    tokens:
      tokens &&
      ((given, line, context) => {
        const changed = tokens(given, line, context);
        return changed && (changed === given || textOf(changed) === textOf(given)) ? changed : given;
      }),
  };
}
