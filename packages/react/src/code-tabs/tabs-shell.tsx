"use client";
import type { Properties } from "@tintline/core";
import * as React from "react";
import { CommentSwitch } from "./comment-switch";
import type { TabsState } from "./types";
import { useControllable } from "./use-controllable";

interface Panel {
  title: string;
  value: string;
  whole: React.ReactNode;
  withoutComments: React.ReactNode;
}

interface Props extends TabsState {
  panels: Panel[];
  /** The name of the tab list. */
  naming: Pick<React.AriaAttributes, "aria-label" | "aria-labelledby">;
  dots: React.ReactNode;
  /** Without it there is no switch. */
  switchLabel: string | undefined;
  parts: Record<"bar" | "list" | "tab" | "selectedTab" | "switch" | "panel", Properties>;
}

function indexAfterKey(key: string, index: number, count: number): number | undefined {
  if (key === "ArrowRight") return (index + 1) % count;
  if (key === "ArrowLeft") return (index + count - 1) % count;
  if (key === "Home") return 0;
  if (key === "End") return count - 1;
}

/** Switches between panels that were made elsewhere, perhaps on the server. */
export function TabsShell({ panels, naming, dots, switchLabel, parts, ...state }: Props): React.ReactElement {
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
      <div {...parts.bar}>
        {dots}
        {/* Firefox makes whatever scrolls a stop for Tab. */}
        <div {...parts.list} {...naming} role="tablist" tabIndex={-1}>
          {panels.map(({ title }, index) => (
            <button
              key={index}
              {...(index === selected ? parts.selectedTab : parts.tab)}
              type="button"
              role="tab"
              id={`${id}tab${index}`}
              aria-controls={`${id}panel${index}`}
              aria-selected={index === selected}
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
      </div>
      {panels.map(({ whole, withoutComments }, index) => (
        <div
          key={index}
          {...(index === selected ? parts.panel : { hidden: true })}
          role="tabpanel"
          id={`${id}panel${index}`}
          aria-labelledby={`${id}tab${index}`}
        >
          {index === selected && ((!showComments && withoutComments) || whole)}
        </div>
      ))}
    </>
  );
}
