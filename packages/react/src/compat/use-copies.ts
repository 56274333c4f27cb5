// Tintline shares lines, `types` and styles between renders and components. Programs written for
// prism-react-renderer change them in place, so `tintline/compat` hands out copies.
import type { Token } from "@tintline/core";
import { useMemo } from "react";
import type { LineInputProps, LineOutputProps, RenderProps, TokenInputProps } from "../highlight/types";

type StyleProps = Pick<RenderProps, "style" | "getLineProps" | "getTokenProps">;

/** All lines are copied anew when any changes, or a client's `line.shift()` would add up from edit to edit. */
export const useCopiedLines = (lines: Token[][]): Token[][] =>
  useMemo(() => lines.map((line) => line.map((token) => ({ ...token, types: [...token.types] }))), [lines]);

function copyStyle<Props extends LineOutputProps>(props: Props): Props {
  props.style &&= { ...props.style };
  return props;
}

export function useCopiedStyles({ style, getLineProps, getTokenProps }: StyleProps): StyleProps {
  return useMemo(
    () =>
      ({
        style: { ...style },
        getLineProps: (input: LineInputProps) => copyStyle(getLineProps(input)),
        getTokenProps: (input: TokenInputProps) => copyStyle(getTokenProps(input)),
      }) as StyleProps,
    [style, getLineProps, getTokenProps],
  );
}
