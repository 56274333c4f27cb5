// Tintline shares lines, `types` and styles between renders and components. Programs written for
// prism-react-renderer change them in place, so `tintline/compat` hands out copies.
import type { Token } from "@tintline/core";
import { useMemo } from "react";
import type { LineInputProps, LineOutputProps, RenderProps, TokenInputProps } from "../highlight/types";
import { classNames } from "./class-names";

type StyleProps = Pick<RenderProps, "style" | "getLineProps" | "getTokenProps">;

/** All lines are copied anew when any changes, or a client's `line.shift()` would add up from edit to edit. */
export const useCopiedLines = (lines: Token[][]): Token[][] =>
  useMemo(() => lines.map((line) => line.map((token) => ({ ...token, types: [...token.types] }))), [lines]);

function copyStyle<Props extends LineOutputProps>(props: Props): Props {
  if (props.style) props.style = { ...props.style };
  return props;
}

/** The original takes more for `className` than a string. */
function asOriginalTakes<Input extends LineInputProps | TokenInputProps>(input: Input): Input {
  const { className } = input;
  return className === undefined || typeof className === "string"
    ? input
    : { ...input, className: classNames(className) };
}

export function useCopiedStyles({ style, getLineProps, getTokenProps }: StyleProps): StyleProps {
  return useMemo(
    () =>
      ({
        style: { ...style },
        getLineProps: (input: LineInputProps) => copyStyle(getLineProps(asOriginalTakes(input))),
        getTokenProps: (input: TokenInputProps) => copyStyle(getTokenProps(asOriginalTakes(input))),
      }) as StyleProps,
    [style, getLineProps, getTokenProps],
  );
}
