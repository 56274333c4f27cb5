import { copiedText, createPipeline, labelOf, withImpliedPlugin } from "@tintline/core/internal";
import { forwardRef, type ForwardRefExoticComponent, type RefAttributes } from "react";
import { shownCode } from "../code-block/use-listing";
import { isServerComponent } from "../highlight/server-component";
import type { Bind } from "../highlight/types";
import { useLanguage } from "../highlight/use-language";
import { CopyControl } from "./copy-control";
import type { CopyButtonProps } from "./types";

export const createCopyButton = (
  bind: Bind,
): ForwardRefExoticComponent<CopyButtonProps & RefAttributes<HTMLButtonElement>> =>
  forwardRef<HTMLButtonElement, CopyButtonProps>(function CopyButton(props, ref) {
    const { code, language: name = "text", languages, plugins, text, ...rest } = props;
    const options = withImpliedPlugin(bind({ language: name, languages, plugins }));
    const language = useLanguage(options);

    function textOfCode(): string {
      const lines = createPipeline()(shownCode(code), language, options.languages, options.plugins);
      return copiedText(lines, { label: labelOf(options.language), language });
    }

    // A server component cannot hand a function to the browser.
    const ofCode = code === undefined ? undefined : isServerComponent() ? textOfCode() : textOfCode;
    return <CopyControl {...rest} ref={ref} text={text ?? ofCode} />;
  });
