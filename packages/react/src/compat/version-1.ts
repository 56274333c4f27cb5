import { labelOf } from "@tintline/core/internal";
import { bundledPrism, findVersion1Language } from "@tintline/languages/compat";
import type { Component, ReactNode } from "react";
import { useCompatProps } from "./highlight";
import type { PrismLib, PrismTheme, RenderProps } from "./types";

/** The type of `defaultProps`. */
export type DefaultProps = { Prism: PrismLib; theme: PrismTheme };

interface Version1Props {
  code: string;
  language: string;
  Prism?: PrismLib;
  theme?: PrismTheme | undefined;
  children: (props: RenderProps) => ReactNode;
}

function Highlight({ children, code, language, theme, Prism }: Version1Props): ReactNode {
  const prism = Prism ?? (bundledPrism as unknown as PrismLib);
  return children(useCompatProps({ code, language, theme, prism }, findVersion1Language(labelOf(language))));
}

/** The `Highlight` of prism-react-renderer 1, which gives no styles without a `theme`. It is typed as the class that it was. */
export const Version1Highlight = Highlight as unknown as new (props: Version1Props) => Version1Highlight;
export type Version1Highlight = Component<Version1Props>;
