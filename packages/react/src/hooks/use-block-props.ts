import type { Plugin } from "@tintline/core";
import { cached } from "@tintline/core/internal";
import * as React from "react";

/** The props that a hook may add to. */
export interface HookProps extends Pick<
  React.HTMLAttributes<HTMLElement>,
  "aria-description" | "onClick" | "onKeyDown" | "onMouseDown" | "onMouseOver" | "tabIndex"
> {
  ref?: React.Ref<HTMLElement>;
  plugins?: readonly Plugin[];
}

/** Adds a hook to the props of a block. Give it the block's own `ref`, `plugins` and handlers, or another getter's result. */
export type GetBlockProps = <const Props extends object = object>(
  props?: Props & HookProps,
) => Omit<Props, keyof HookProps> & Omit<HookProps, "ref"> & { ref: React.RefCallback<HTMLElement> };

type Handler = (event: React.SyntheticEvent) => void;

/** The key for a ref or a list of plugins that was not given. */
const NONE: readonly never[] = [];

/** React 18's server warns of a layout effect. */
export const useBeforePaint: typeof React.useEffect = (effect, dependencies) =>
  (typeof document === "undefined" ? React.useEffect : React.useLayoutEffect)(effect, dependencies);

function joinRefs(own: React.RefCallback<HTMLElement>, given: HookProps["ref"]): React.RefCallback<HTMLElement> {
  let cleanUp: unknown;
  return (element) => {
    own(element);
    if (!element && typeof cleanUp === "function") cleanUp();
    else if (typeof given === "function") cleanUp = given(element);
    else if (given) given.current = element;
  };
}

/** The app's handler runs first, and takes the event over by calling `preventDefault`. */
const joinHandlers =
  (own: Handler, given?: Handler): Handler =>
  (event) => {
    given?.(event);
    if (!event.defaultPrevented) own(event);
  };

/**
 * The element of a block, and the getter that connects to it. The same ref and plugins give the same result, since
 * a new list of plugins would run over every line.
 */
export function useBlockProps(plugin?: Plugin | null, own?: HookProps): [HTMLElement | null, GetBlockProps] {
  const [root, setRoot] = React.useState<HTMLElement | null>(null);
  const refs = React.useMemo(() => new WeakMap<object, HookProps["ref"]>(), []);
  const withPlugin = React.useMemo(() => {
    const lists = new WeakMap<object, readonly Plugin[]>();
    return plugin && ((given: readonly Plugin[] = NONE) => cached(lists, given, () => [...given, plugin]));
  }, [plugin]);

  function getBlockProps(given: HookProps = {}): HookProps {
    const props: Record<string, unknown> = { ...own, ...given };
    for (const [name, handler] of Object.entries(own ?? {})) {
      if (typeof handler === "function") props[name] = joinHandlers(handler, given[name as "onClick"] as Handler);
    }
    if (withPlugin) props.plugins = withPlugin(given.plugins);
    return { ...props, ref: cached(refs, given.ref ?? NONE, () => joinRefs(setRoot, given.ref)) };
  }
  return [root, getBlockProps as GetBlockProps];
}
