import type { Plugin, Properties, Token } from "@tintline/core";
import { type Block, emptyLine } from "@tintline/core/internal";
import { useMemo } from "react";
import type { SightControl } from "./use-sight";
import { type WaitingLines, watch } from "./watch";

export type Waiting = Omit<WaitingLines, "giveUp"> & { control: SightControl };

type Ref = (element: HTMLElement | null) => void;

function createWatcher(): { ref: Ref; waiting?: Waiting } {
  let stop: (() => void) | undefined;
  const watcher: ReturnType<typeof createWatcher> = {
    ref(element) {
      stop?.();
      const { control } = watcher.waiting as Waiting;
      if (element) control.hasElements = true;
      stop = element ? watch(element, () => ({ ...(watcher.waiting as Waiting), giveUp: control.giveUp })) : undefined;
    },
  };
  return watcher;
}

/** The ref for an element whose lines wait for their colours, or `undefined` once they have them. */
export function useWaiting(waiting: Waiting | undefined): Ref | undefined {
  const watcher = useMemo(createWatcher, []);
  // The ref keeps its identity, since each new one would force a layout.
  if (!waiting) return;
  watcher.waiting = waiting;
  waiting.control.isAwaited = true;
  return watcher.ref;
}

/** Not even `plain`, which a theme may colour. */
const NO_TYPES = /* @__PURE__ */ Object.freeze([]) as unknown as string[];

/** The tokens of a text that waits. */
export const plainTokens = (content: string): Token[] => (content ? [{ types: NO_TYPES, content }] : emptyLine());

/** The props that let the browser skip the layout of plain text, and give it the size that it will have. */
export function plainProps({ part }: Block, texts: readonly string[], props: Properties): Properties {
  const width = texts.reduce((most, text) => Math.max(most, text.length), 0);
  return part("chunk", { ...props, "data-plain": "", style: { "--tl-size": `${width}ch ${texts.length}lh` } });
}

const hasNoEffect = (plugin: Plugin | undefined, code: string): boolean =>
  plugin?.runner !== undefined &&
  (!(plugin.code || plugin.tokens || plugin.lineProps) || plugin.appliesTo?.(code) === false);

/** Whether tokenizing can wait too. A plugin may drop lines, fold them or read the whole text, and so needs it at once. */
export const canTokenizeLate = (code: string, plugins: readonly Plugin[] = []): boolean =>
  Array.isArray(plugins) && plugins.every((plugin) => hasNoEffect(plugin, code));
