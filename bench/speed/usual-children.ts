import type { RenderProps } from "prism-react-renderer";
import { createElement, type ReactElement } from "react";

/** The children function that nearly every user of a render-props highlighter writes. */
export const usualChildren = ({ style, tokens, getLineProps, getTokenProps }: RenderProps): ReactElement =>
  createElement(
    "pre",
    { style },
    tokens.map((line, key) =>
      createElement(
        "div",
        { key, ...getLineProps({ line }) },
        line.map((token, key) => createElement("span", { key, ...getTokenProps({ token }) })),
      ),
    ),
  );
