import { type FenceOptions, fenceOptions, findLanguage, headOf, readTab } from "@tintline/core/internal";
import { type ReactElement, useMemo } from "react";
import { Tabs, type TabsProps } from "../code-tabs/tabs";
import { useWithoutHalfCloser } from "./half-closer";
import type { Fence } from "./read-fence";

interface Props extends Omit<TabsProps, "tabs"> {
  fences: readonly Fence[];
  reading: FenceOptions;
  /** Shown in the place of the tabs if a fence is for another plugin. */
  fallback?: ReactElement;
}

/** Fences as tabs. The first decides the frame. */
export function FenceTabs({ fences, reading, fallback, ...props }: Props): ReactElement | undefined {
  const lastCode = useWithoutHalfCloser(fences.at(-1));
  const { languages, plugins, defaultLanguage, titleFromComment } = reading;
  const key = JSON.stringify(fences.map(({ info, code }) => [info, titleFromComment && headOf(code)]));
  // Plugins that keep their identity let finished lines stay as they are.
  const blocks = useMemo(
    () => fences.map(({ info, code }) => fenceOptions(info, reading, code)),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- The key stands for the fences.
    [key, languages, plugins, defaultLanguage],
  );
  if (!blocks.every((block) => block !== undefined)) return fallback;

  let { syncKey } = props;
  const tabs = blocks.map((block, index) => {
    const { info, code } = fences[index] as Fence;
    const { label, heading, syncKey: ownKey } = readTab(info, block);
    const { language, plugins, lineNumbers, startLine, wrap, collapse, notes, caption, copyButton, copyAll } = block;
    syncKey ??= ownKey;
    return {
      ...{ plugins, lineNumbers, startLine, wrap, collapse, notes },
      title: label,
      code: index === fences.length - 1 ? lastCode : code,
      language: (Array.isArray(props.languages) && findLanguage(language, props.languages)) || language,
      frame: { heading, caption, copyButton, copyAll },
    };
  });
  const { windowFrame = props.windowFrame, terminalFrame = props.terminalFrame } = blocks[0] ?? {};
  return <Tabs {...props} {...{ tabs, syncKey, windowFrame, terminalFrame }} />;
}
