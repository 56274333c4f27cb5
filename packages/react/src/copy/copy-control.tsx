"use client";
import type { Properties } from "@tintline/core";
import {
  type CopyButtonParts,
  copyButtonParts,
  type CopyState,
  createPartProps,
  drawCopyButton,
  frameParts,
  inlineMetrics,
  mergeProperties,
  RESULT_MILLISECONDS,
  writeClipboard,
} from "@tintline/core/internal";
import * as React from "react";
import { drawElement } from "../code-block/to-react";
import type { Copy, CopyControlProps, CopySource, CopyText } from "./types";

const CopyContext = /* @__PURE__ */ React.createContext<CopySource | undefined>(undefined);

/** Lets the app's elements in a header copy that block's code. */
export const CopyScope = ({ source, children }: React.PropsWithChildren<{ source: CopySource }>): React.ReactNode => (
  <CopyContext.Provider value={source}>{children}</CopyContext.Provider>
);

/**
 * The behaviour of a copy button, for a button of your own.
 *
 * @param text In a block's `header` or `actions`, what that block's own button copies by default.
 */
export function useCopy(text?: CopyText): Copy {
  const source = React.useContext(CopyContext);
  const [state, setState] = React.useState<CopyState>("idle");
  const given = text ?? source?.text;
  if (given === undefined) {
    throw new TypeError("Tintline: outside a block's `header` or `actions`, a copy button needs a text to copy.");
  }

  React.useEffect(() => {
    if (state === "idle") return;
    const timer = setTimeout(() => setState("idle"), RESULT_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [state]);

  const copy = React.useCallback(
    async (event?: React.SyntheticEvent): Promise<boolean> => {
      // A live region announces only a change, so the same result twice must vanish in between.
      setState("idle");
      // The button may be in a frame's document.
      const page = event?.currentTarget?.ownerDocument ?? document;
      const result = await writeClipboard(typeof given === "string" ? given : given(), page);
      setState(result);
      return result === "copied";
    },
    [given],
  );
  return { copy, state, copied: state === "copied" };
}

/** The block's parts, or outside one the default ones, with what the button's own props change. */
function partsFor({ labels, unstyled, children }: CopyControlProps, source?: CopySource): CopyButtonParts {
  const { button, status, words } =
    source?.parts ?? copyButtonParts(createPartProps(frameParts, { metrics: inlineMetrics(), isInline: true }));
  // A button with words on it is named by them.
  const name = labels?.copy ?? (typeof children === "string" ? undefined : button.title);
  return {
    button: { ...button, "aria-label": name, title: name, style: unstyled ? undefined : button.style },
    status,
    words: { copied: labels?.copied ?? words.copied, failed: labels?.copyFailed ?? words.failed },
  };
}

type Props = CopyControlProps & { source?: CopySource };

export const CopyControl = /* @__PURE__ */ React.forwardRef<HTMLButtonElement, Props>(function CopyControl(props, ref) {
  const inScope = React.useContext(CopyContext);
  const { source = inScope, text, icons, labels, unstyled, children, onClick, ...attributes } = props;
  const { copy, state } = useCopy(text ?? source?.text);
  const parts = partsFor(props, source);

  function handleClick(event: React.MouseEvent<HTMLButtonElement>): void {
    onClick?.(event);
    if (!event.defaultPrevented) void (copy as (event: React.SyntheticEvent) => unknown)(event);
  }

  const button = mergeProperties(parts.button, { ...attributes, ref, onClick: handleClick } as Properties);
  const icon = { ...source?.icons, ...icons }[state === "idle" ? "copy" : state];
  const [status, element] = drawCopyButton(drawElement, { ...parts, button }, state, children ?? icon ?? undefined);
  return (
    <>
      {status}
      {element}
    </>
  );
});
