import { forwardRef, type ForwardRefExoticComponent, type RefAttributes } from "react";
import type { Bind } from "../highlight/types";
import { hasFloatingCopy, renderFrame, setsBackground } from "./frame";
import { renderInline } from "./inline-code";
import { renderCode } from "./lines";
import { splitProps } from "./split-props";
import type { CodeBlockProps } from "./types";
import { useListing } from "./use-listing";

export const createCodeBlock = <Name extends string = never>(
  bind: Bind,
): ForwardRefExoticComponent<CodeBlockProps<Name> & RefAttributes<HTMLElement>> =>
  forwardRef<HTMLElement, CodeBlockProps<Name>>(function CodeBlock(props, ref) {
    const [options, frameOptions, { title, inline, ...attributes }] = splitProps(props as CodeBlockProps<string>);
    const frame = { ...frameOptions, title };
    const root = { ...attributes, ref };
    const listing = useListing({ ...bind(options), hasOwnBackground: setsBackground(attributes) });
    if (inline) return renderInline(listing, root);
    const code = renderCode(listing, hasFloatingCopy(frame), frame.labels);
    return renderFrame(listing.look, frame, root, code, () => listing.text(frame.copyAll));
  });
