import type { RenderProps } from "@tintline/react";
import type { CSSProperties, ReactElement } from "react";

export const blockStyle: CSSProperties = {
  margin: 0,
  padding: 16,
  borderRadius: 8,
  overflow: "auto",
  font: "13px/1.5 ui-monospace, Menlo, Consolas, monospace",
};

/** The children function from the README. */
export const usualChildren = ({ className, style, tokens, getLineProps, getTokenProps }: RenderProps): ReactElement => (
  <pre className={className} style={{ ...blockStyle, ...style }} tabIndex={0}>
    {tokens.map((line, i) => (
      <div key={i} {...getLineProps({ line })}>
        {line.map((token, j) => (
          <span key={j} {...getTokenProps({ token })} />
        ))}
      </div>
    ))}
  </pre>
);
