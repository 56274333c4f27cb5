import type { Properties } from "@tintline/core";
import { copiedText, numberDigits, withImpliedPlugin } from "@tintline/core/internal";
import { forwardRef, type ForwardRefExoticComponent, type RefAttributes } from "react";
import { renderFrame, type Root } from "../code-block/frame";
import { hasFloatingButton } from "../code-block/header";
import { splitProps } from "../code-block/split-props";
import type { BlockProps } from "../code-block/types";
import { useBlock } from "../code-block/use-block";
import { shownCode } from "../code-block/use-listing";
import type { Bind } from "../highlight/types";
import { useLanguage } from "../highlight/use-language";
import { usePages } from "./use-pages";
import { VirtualCode } from "./virtual-code";

export const createVirtualCodeBlock = <Name extends string = never>(
  bind: Bind,
): ForwardRefExoticComponent<BlockProps<Name> & RefAttributes<HTMLElement>> =>
  forwardRef<HTMLElement, BlockProps<Name>>(function VirtualCodeBlock(props, ref) {
    const [given, frameOptions, { title, ...attributes }] = splitProps(props as BlockProps<string>);
    const options = withImpliedPlugin(bind(given));
    const language = useLanguage(options);
    const pages = usePages(options, language);
    const digits = numberDigits(options, pages.document.lineCount);
    const block = useBlock({ ...options, style: attributes.style }, language, digits);
    const copyText = (): string => copiedText(pages.allLines(), block.settings, frameOptions.copyAll);
    const frame = { ...frameOptions, title, code: shownCode(options.code), copyText };
    const root = block.part("virtual", { ...attributes, ref } as Properties) as Root;
    const code = <VirtualCode block={block} pages={pages} hasFloatingButton={hasFloatingButton(frame)} />;
    return renderFrame(block, frame, root, code);
  });
