"use client";
import type { Properties } from "@tintline/core";
import { isChoice, moveFocus, readChoice, type TabListParts, watchChoices, writeChoice } from "@tintline/core/internal";
import * as React from "react";
import { CommentSwitch } from "./comment-switch";
import type { TabsState } from "./types";
import { useControllable } from "./use-controllable";

interface Panel {
  title: string;
  value: string;
  /** The header and the code. */
  whole: React.ReactNode;
  withoutComments: React.ReactNode;
}

interface Tabs {
  id: string;
  panels: Panel[];
  selected: number;
  /** @param tab The element that the reader used. */
  choose(index: number, tab: Element): void;
  /** Set within `noscript`, where a panel has only its own label. */
  isFallback?: boolean;
  showComments: boolean;
  setShowComments(showComments: boolean): void;
}

const TabsContext = /* @__PURE__ */ React.createContext<Tabs | undefined>(undefined);

const useTabs = (): Tabs => React.useContext(TabsContext) as Tabs;

const subscribeToNothing = (): (() => void) => () => {};

/** Whether this is a server's render, or the one that hydrates it. */
const useIsFromServer = (): boolean =>
  React.useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );

/** React 18 warns of a layout effect on a server. */
const useBeforePaint = typeof document === "undefined" ? React.useEffect : React.useLayoutEffect;

/** Selects the tab that the reader last chose under this key, if the block has such a tab. */
function useChoice(syncKey: string | undefined, panels: Panel[], select: (index: number) => void): void {
  const choice = React.useSyncExternalStore(
    syncKey ? watchChoices : subscribeToNothing,
    () => (syncKey ? readChoice(syncKey) : undefined),
    () => undefined,
  );
  const index = panels.findIndex(({ value }) => isChoice(value, choice));
  useBeforePaint(() => {
    if (index >= 0) select(index);
  }, [choice, index]);
}

/** Shows one of several panels that were made elsewhere, perhaps on the server. */
export function TabsShell({ panels, syncKey, ...state }: TabsState & { panels: Panel[] }): React.ReactElement {
  const id = React.useId();
  const [value, setValue] = useControllable(state.value, state.defaultValue ?? "", state.onValueChange);
  const [showComments, setShowComments] = useControllable(
    state.showComments,
    state.defaultShowComments ?? true,
    state.onShowCommentsChange,
  );
  // Two files may have the same name, so the value alone cannot tell which was chosen.
  const [chosen, setChosen] = React.useState(0);
  const firstWithValue = panels.findIndex((panel) => panel.value === value);
  const selected = panels[chosen]?.value === value ? chosen : Math.max(0, firstWithValue);

  function select(index: number): void {
    if (index === selected) return;
    setChosen(index);
    setValue((panels[index] as Panel).value);
  }

  // Of two tabs with one value, the one that is shown stays.
  useChoice(syncKey, panels, (index) => panels[index]?.value !== panels[selected]?.value && select(index));

  function choose(index: number, tab: Element): void {
    select(index);
    if (syncKey) writeChoice(syncKey, (panels[index] as Panel).value, tab);
  }

  const tabs = { id, panels, selected, choose, showComments, setShowComments };
  const contentOf = ({ whole, withoutComments }: Panel): React.ReactNode => (!showComments && withoutComments) || whole;
  const isFromServer = useIsFromServer();
  return (
    <TabsContext.Provider value={tabs}>
      {/* Each panel takes the place of the last with no key, so the header's elements stay, and keep the focus. */}
      {contentOf(panels[selected] as Panel)}
      {/* A browser renders nothing in a `noscript`, not even to hydrate it. */}
      {isFromServer && panels.length > 1 && (
        <noscript>
          {panels.map(
            (panel, index) =>
              index !== selected && (
                <TabsContext.Provider key={index} value={{ ...tabs, selected: index, isFallback: true }}>
                  {contentOf(panel)}
                </TabsContext.Provider>
              ),
          )}
        </noscript>
      )}
    </TabsContext.Provider>
  );
}

interface TabListProps {
  parts: TabListParts;
  commentSwitch: { label: string; part: Properties } | undefined;
}

/** The tabs, and the switch for comments. */
export function TabList({ parts, commentSwitch }: TabListProps): React.ReactElement {
  const { id, panels, selected, choose, isFallback, showComments, setShowComments } = useTabs();
  if (isFallback) {
    const lookOf = ({ className, style, "data-leading": first }: Properties): object => ({
      className,
      style,
      "data-leading": first,
    });
    return (
      <div {...lookOf(parts.list)}>
        <span {...lookOf(parts.tab)}>{panels[selected]?.title}</span>
      </div>
    );
  }

  function onKeyDown(event: React.KeyboardEvent): void {
    const tab = moveFocus(event, event.currentTarget);
    if (tab) choose(Array.from(tab.parentElement?.children ?? []).indexOf(tab), tab);
  }

  return (
    <>
      <div {...parts.list}>
        {panels.map(({ title }, index) => (
          <button
            key={index}
            {...(index === selected ? parts.selectedTab : parts.tab)}
            id={`${id}tab${index}`}
            aria-controls={`${id}panel`}
            onClick={(event) => choose(index, event.currentTarget)}
            onKeyDown={onKeyDown}
          >
            {title}
          </button>
        ))}
      </div>
      {commentSwitch && <CommentSwitch {...commentSwitch} isOn={showComments} onChange={setShowComments} />}
    </>
  );
}

/** Holds the code of the tab that is shown. The key resets its scroll position and its folds. */
export function TabPanel({ part, children }: React.PropsWithChildren<{ part: Properties }>): React.ReactElement {
  const { id, selected, isFallback } = useTabs();
  const role = { role: "tabpanel", id: `${id}panel`, "aria-labelledby": `${id}tab${selected}` };
  return (
    <div key={selected} {...part} {...(!isFallback && role)}>
      {children}
    </div>
  );
}
