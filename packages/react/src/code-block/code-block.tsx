import { forwardRef, type ForwardRefExoticComponent, type RefAttributes } from "react";
import type { Bind } from "../highlight/types";
import { renderFrame } from "./frame";
import { hasFloatingButton } from "./header";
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
    const root = { ...attributes, ref };
    const listing = useListing({ ...bind(options), style: attributes.style, eager: inline || options.eager });
    if (inline) return renderInline(listing, root);
    const frame = { ...frameOptions, title, code: listing.code, copyText: () => listing.text(frameOptions.copyAll) };
    return renderFrame(listing.block, frame, root, renderCode(listing, hasFloatingButton(frame), frame.labels));
  });
