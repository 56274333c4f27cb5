import type { Properties } from "@tintline/core";
import { cached, mergeProperties, type Styler } from "@tintline/core/internal";
import type { BuiltIns, HighlightOptions, LineInputProps, RenderProps, TokenInputProps } from "./types";
import { useLines } from "./use-lines";

type StyleProps = Pick<RenderProps, "style" | "getLineProps" | "getTokenProps">;

const getters = new WeakMap<Styler, StyleProps>();

const createGetters = (styler: Styler): StyleProps =>
  ({
    style: styler.plain ?? {},
    getLineProps: ({ line, ...given }: LineInputProps) => mergeProperties(styler.line(line), given as Properties),
    getTokenProps({ token, ...given }: TokenInputProps) {
      const look: Properties = styler.token(token);
      const props = mergeProperties(token.ranges?.reduce(mergeProperties, look) ?? look, given as Properties);
      props.children = token.content;
      return props;
    },
  }) as unknown as StyleProps;

export function useRenderProps(options: HighlightOptions<string>, builtIns: BuiltIns): RenderProps {
  const { lines, styler, className } = useLines(options, builtIns);
  return { tokens: lines, className, ...cached(getters, styler, () => createGetters(styler)) };
}
