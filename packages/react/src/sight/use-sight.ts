import * as React from "react";
import { isServerComponent } from "../highlight/server-component";
import { whenIdle } from "./watch";

/** Which chunks of a block have their colours. It changes as the reader comes near others. */
export interface Sight {
  /** Whether chunks wait until they are near. Not so on a server, in hydration and where there is no layout. */
  isLate: boolean;
  /** The keys of the chunks that have been near. */
  shown: ReadonlySet<number>;
  /** How many lines to tokenize ahead of need. */
  ahead: number;
  control: SightControl;
}

export interface SightControl {
  show(keys: number[]): void;
  /** Stops waiting for good. */
  giveUp(): void;
  setAhead(lineCount: number): void;
  /** Whether any chunk has rendered as waiting, and whether any has then been given an element. */
  isAwaited?: boolean;
  hasElements?: boolean;
}

/** So many lines are tokenized in one background task, so that a jump to the end of a long text is no long one. */
const LINES_AHEAD = 1000;

const NO_CONTROL: SightControl = { show() {}, giveUp() {}, setAhead() {} };
export const NOT_LATE: Sight = { isLate: false, shown: /* @__PURE__ */ new Set(), ahead: 0, control: NO_CONTROL };

interface Store {
  subscribe(listener: () => void): () => void;
  get(): Sight;
  getOnServer(): Sight;
}

/** @param render Serves until React subscribes, which may be after the first paint. */
function createStore(render: () => void): Store {
  let listener: (() => void) | undefined;
  const control: SightControl = {
    show(keys) {
      if (keys.some((key) => !sight.shown.has(key))) change({ shown: new Set([...sight.shown, ...keys]) });
    },
    giveUp: () => sight.isLate && change({ isLate: false }),
    setAhead: (ahead) => change({ ahead }),
  };
  let sight: Sight = { ...NOT_LATE, isLate: "IntersectionObserver" in globalThis, control };

  function change(changes: Partial<Sight>): void {
    sight = { ...sight, ...changes };
    (listener ?? render)();
  }

  return {
    subscribe(given) {
      listener = given;
      return () => (listener = undefined);
    },
    get: () => sight,
    // React asks for this in hydration too, and lines that came coloured must stay so.
    getOnServer: () => (sight = sight.isLate ? { ...sight, isLate: false } : sight),
  };
}

function useInClientComponent(): Sight {
  const [, render] = React.useReducer((renders: number) => renders + 1, 0);
  const [store] = React.useState(() => createStore(render));
  // Unlike a state, a store renders before the next paint whatever event changed it.
  const sight = React.useSyncExternalStore(store.subscribe, store.get, store.getOnServer);
  const { control } = sight;
  React.useEffect(() => {
    // A renderer with no DOM gives a ref no element.
    if (control.isAwaited && !control.hasElements) control.giveUp();
  }, [control]);
  return sight;
}

// eslint-disable-next-line react-hooks/rules-of-hooks -- The condition is the same for every render.
export const useSight = (): Sight => (isServerComponent() ? NOT_LATE : useInClientComponent());

/** Raises `ahead` in the background. `lineCount` is 0 if all lines are tokenized already. */
export function useTokenizingAhead({ ahead, control }: Sight, lineCount: number): void {
  if (isServerComponent()) return;
  const goesOn = lineCount > Math.max(ahead, LINES_AHEAD);
  // eslint-disable-next-line react-hooks/rules-of-hooks -- The condition is the same for every render.
  React.useEffect(() => {
    let isCurrent = true;
    if (goesOn) whenIdle(() => isCurrent && control.setAhead(ahead + LINES_AHEAD));
    return () => void (isCurrent = false);
  }, [control, goesOn, ahead]);
}
