"use client";
import type { Properties } from "@tintline/core";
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
  select(index: number): void;
  showComments: boolean;
  setShowComments(showComments: boolean): void;
}

const TabsContext = /* @__PURE__ */ React.createContext<Tabs | undefined>(undefined);

const useTabs = (): Tabs => React.useContext(TabsContext) as Tabs;

/** Shows one of several panels that were made elsewhere, perhaps on the server. */
export function TabsShell({ panels, ...state }: TabsState & { panels: Panel[] }): React.ReactElement {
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

  // Each panel takes the place of the last with no key, so the header's elements stay, and keep the focus.
  const { whole, withoutComments } = panels[selected] as Panel;
  return (
    <TabsContext.Provider value={{ id, panels, selected, select, showComments, setShowComments }}>
      {(!showComments && withoutComments) || whole}
    </TabsContext.Provider>
  );
}

function indexAfterKey(key: string, index: number, count: number): number | undefined {
  if (key === "ArrowRight") return (index + 1) % count;
  if (key === "ArrowLeft") return (index + count - 1) % count;
  if (key === "Home") return 0;
  if (key === "End") return count - 1;
}

interface TabListProps {
  parts: Record<"list" | "tab" | "selectedTab" | "switch", Properties>;
  /** Without it there is no switch. */
  switchLabel: string | undefined;
}

/** The tabs, and the switch for comments. */
export function TabList({ parts, switchLabel }: TabListProps): React.ReactElement {
  const { id, panels, selected, select, showComments, setShowComments } = useTabs();

  function onKeyDown(event: React.KeyboardEvent, index: number): void {
    const next = indexAfterKey(event.key, index, panels.length);
    if (next === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const tab = event.currentTarget.parentElement?.children[next] as HTMLElement;
    tab.focus();
    // Focus alone leaves a tab where it is if any of it shows.
    tab.scrollIntoView?.({ block: "nearest", inline: "nearest" });
    select(next);
  }

  return (
    <>
      {/* Firefox makes whatever scrolls a stop for Tab. */}
      <div {...parts.list} role="tablist" tabIndex={-1}>
        {panels.map(({ title }, index) => (
          <button
            key={index}
            {...(index === selected ? parts.selectedTab : parts.tab)}
            type="button"
            role="tab"
            id={`${id}tab${index}`}
            aria-controls={`${id}panel`}
            tabIndex={index === selected ? 0 : -1}
            onClick={() => select(index)}
            onKeyDown={(event) => onKeyDown(event, index)}
          >
            {title}
          </button>
        ))}
      </div>
      {switchLabel !== undefined && (
        <CommentSwitch label={switchLabel} isOn={showComments} onChange={setShowComments} part={parts.switch} />
      )}
    </>
  );
}

/** Holds the code of the tab that is shown. The key resets its scroll position and its folds. */
export function TabPanel({ part, children }: React.PropsWithChildren<{ part: Properties }>): React.ReactElement {
  const { id, selected } = useTabs();
  return (
    <div key={selected} {...part} role="tabpanel" id={`${id}panel`} aria-labelledby={`${id}tab${selected}`}>
      {children}
    </div>
  );
}
