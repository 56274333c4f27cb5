import type { FrameOptions, ListingOptions } from "./types";

/** Takes the options of the code and of its frame out of a component's props. */
export function splitProps<Props extends ListingOptions<string> & FrameOptions>(
  props: Props,
): [ListingOptions<string>, FrameOptions, Omit<Props, keyof ListingOptions | keyof FrameOptions>] {
  const { code, language, languages, theme, plugins, classPrefix, prism, ...notHighlight } = props;
  const { unstyled, classNames, lineNumbers, startLine, wrap, tabSize, ...notLayout } = notHighlight;
  const { eager, marks, collapse, notes, header, actions, icons, ...notListing } = notLayout;
  const { caption, windowFrame, terminalFrame, languageLabel, copyButton, copyAll, labels, ...rest } = notListing;
  const highlight = { code, language, languages, theme, plugins, classPrefix, prism };
  return [
    { ...highlight, unstyled, classNames, lineNumbers, startLine, wrap, tabSize, eager, marks, collapse, notes },
    { header, actions, icons, caption, windowFrame, terminalFrame, languageLabel, copyButton, copyAll, labels },
    rest as Omit<Props, keyof ListingOptions | keyof FrameOptions>,
  ];
}
