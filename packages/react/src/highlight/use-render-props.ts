import type { Properties } from "@tintline/core";
import { cached, mergeProperties, type Styler } from "@tintline/core/internal";
import type { Bound, HighlightOptions, LineInputProps, RenderProps, TokenInputProps } from "./types";
import { useLines } from "./use-lines";

type StyleProps = Pick<RenderProps, "style" | "getLineProps" | "getTokenProps">;

const getters = new WeakMap<Styler, StyleProps>();

const createGetters = (styler: Styler): StyleProps =>
  ({
    style: styler.plain ?? {},
    getLineProps: ({ line, ...given }: LineInputProps) => mergeProperties(styler.line(line), given as Properties),
    getTokenProps(input: TokenInputProps) {
      const look: Properties = styler.token(input.token);
      const children = input.token.content;
      for (const name in input) {
        if (name === "token" && !input.token.ranges) continue;
        const { token, ...given } = input;
        return {
          ...mergeProperties(token.ranges?.reduce(mergeProperties, look) ?? look, given as Properties),
          children,
        };
      }
      // The usual call is spelled out, because rest and spread would take a tenth of the rendering time.
      const { className, style } = look;
      return style ? { className, style, children } : { className, children };
    },
  }) as unknown as StyleProps;

export function useRenderProps(options: Bound<HighlightOptions>): RenderProps {
  const { lines, styler, className } = useLines(options);
  return { tokens: lines, className, ...cached(getters, styler, () => createGetters(styler)) };
}
