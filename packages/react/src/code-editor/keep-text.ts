import type { Plugin, Token } from "@tintline/core";

const textOf = (tokens: readonly Token[]): string => tokens.map((token) => token.content).join("");

/** The plugin without its changes to the text, which must stay what the textarea holds. */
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
