import { copiedText, withImpliedPlugin } from "@tintline/core/internal";
import { forwardRef, type ForwardRefExoticComponent, type RefAttributes } from "react";
import { hasFloatingCopy, renderFrame, type Root, setsBackground, withRoot } from "../code-block/frame";
import { useLook } from "../code-block/look";
import { splitProps } from "../code-block/split-props";
import type { BlockProps } from "../code-block/types";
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
    const frame = { ...frameOptions, title };
    const language = useLanguage(options);
    const pages = usePages(options, language);
    const look = useLook(
      { ...options, hasOwnBackground: setsBackground(attributes) },
      language,
      pages.document.lineCount,
    );
    const root = withRoot(look.part({}, "code-virtual"), { ...attributes, ref }) as Root;
    const code = <VirtualCode look={look} pages={pages} wrap={options.wrap} hasFloatingCopy={hasFloatingCopy(frame)} />;
    return renderFrame(look, frame, root, code, () => copiedText(pages.allLines(), look.settings, frame.copyAll));
  });
