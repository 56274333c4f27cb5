import type { Properties, Theme } from "@tintline/core";
import { cached, getStyler, labelOf, mergeProperties, type Styler } from "@tintline/core/internal";
import type { Bound, HighlightOptions, LineInputProps, RenderProps, TokenInputProps } from "./types";
import { useLines } from "./use-lines";

type StyleProps = Pick<RenderProps, "style" | "getLineProps" | "getTokenProps">;

const getters = /* @__PURE__ */ new WeakMap<Styler, StyleProps>();

/** A loop, so that the test makes no array of keys for each token. */
function hasOnlyToken(input: TokenInputProps): boolean {
  for (const name in input) if (name !== "token") return false;
  return true;
}

function tokenProps(styler: Styler, input: TokenInputProps): Properties {
  const look: Properties = styler.token(input.token);
  const children = input.token.content;
  // The usual call is spelled out, because rest and spread would take a tenth of the rendering time.
  if (hasOnlyToken(input) && !input.token.ranges) {
    const { className, style } = look;
    return style ? { className, style, children } : { className, children };
  }
  const { token, ...given } = input;
  const withRanges = token.ranges?.reduce(mergeProperties, look) ?? look;
  return { ...mergeProperties(withRanges, given as Properties), children };
}

const createGetters = (styler: Styler): StyleProps =>
  ({
    style: styler.plain ?? {},
    getLineProps: ({ line, ...given }: LineInputProps) => mergeProperties(styler.line(line), given as Properties),
    getTokenProps: (input: TokenInputProps) => tokenProps(styler, input),
  }) as unknown as StyleProps;

export function useRenderProps(options: Bound<HighlightOptions>, defaultTheme: Theme | null): RenderProps {
  const { theme = defaultTheme, plugins, classPrefix = "" } = options;
  const { lines, language } = useLines(options);
  const styler = getStyler(theme, language, plugins, classPrefix);
  const className = `${classPrefix}prism-code language-${labelOf(options.language)}`;
  return { tokens: lines, className, ...cached(getters, styler, () => createGetters(styler)) };
}
