import type { FrameOptions, ListingOptions } from "./types";

/** Takes the options of the code and of its frame out of a component's props. */
export function splitProps<Props extends ListingOptions<string> & FrameOptions>(
  props: Props,
): [ListingOptions<string>, FrameOptions, Omit<Props, keyof ListingOptions | keyof FrameOptions>] {
  const { code, language, languages, theme, plugins, classPrefix, prism, ...notHighlight } = props;
  const { lineNumbers, startLine, marks, wrap, tabSize, windowFrame, copyButton, labels, ...rest } = notHighlight;
  return [
    { code, language, languages, theme, plugins, classPrefix, prism, lineNumbers, startLine, marks, wrap, tabSize },
    { windowFrame, copyButton, labels },
    rest as Omit<Props, keyof ListingOptions | keyof FrameOptions>,
  ];
}
