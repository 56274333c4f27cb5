import { type FenceOptions, fenceOptions, findLanguage, headOf, readTab } from "@tintline/core/internal";
import { type ReactElement, useMemo } from "react";
import type { Bind } from "../highlight/types";
import { useWithoutHalfCloser } from "../pre/half-closer";
import type { Fence } from "../pre/read-fence";
import { Tabs, type TabsProps } from "./tabs";

/** How one `Pre` reads and draws its fences. */
export interface FenceSetup {
  bind: Bind;
  reading: FenceOptions;
  props: Omit<TabsProps, "bind" | "tabs">;
}

/** The key under which a `Pre` has its setup. In CommonJS, each entry has its own copy of this module. */
export const SETUP = /* @__PURE__ */ Symbol.for("tintline.fences");

/** A client component's stand-in on a server throws if an unknown property is read, so this asks first. */
export const setupOf = (type: unknown): FenceSetup | undefined =>
  typeof type === "function" && Object.hasOwn(type, SETUP) ? Reflect.get(type, SETUP) : undefined;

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
