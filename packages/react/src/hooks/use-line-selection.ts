import { definePlugin, type Plugin } from "@tintline/core";
import * as React from "react";
import { inDevelopment } from "../highlight/development";
import { type LineSelection, toFragment } from "./line-selection";
import { selectionGestures, type SelectionState } from "./selection-gestures";
import { useAnnouncement } from "./use-announcement";
import { type GetBlockProps, useBeforePaint, useBlockProps } from "./use-block-props";
import { useHash } from "./use-hash";

/** The options of `useLineSelection`. */
export interface LineSelectionOptions {
  /** The selection, if the app controls it. */
  value?: LineSelection | null;
  defaultValue?: LineSelection | null;
  onValueChange?: (value: LineSelection | null) => void;
  /** Keeps the selection in the address, as `#L40-L44`. A string goes before that, to tell blocks apart. */
  hash?: boolean | string;
  /** What a screen reader says of a selection, for translation. */
  announce?: (value: LineSelection | null) => string;
}

export interface LineSelectionResult {
  value: LineSelection | null;
  setValue(value: LineSelection | null): void;
  getBlockProps: GetBlockProps;
}

const HINT = "The arrow keys select a line, Shift extends the selection, and Escape clears it.";
const NUMBERS_TAKE_POINTER = "--tl-pick";
const SELECTED = { types: ["line-selected"] };

function describe(value: LineSelection | null): string {
  if (!value) return "No lines selected";
  const { start, end, side, file } = value;
  const lines = start === end ? `Line ${start} selected` : `Lines ${start} to ${end} selected`;
  return [lines, side && `${side} the change`, file].filter(Boolean).join(", ");
}

const markSelected = ({ start, end, side = "after", file }: LineSelection): Plugin =>
  definePlugin({
    lineProps(_tokens, _line, context, shown) {
      const isHere = (context.side ?? side) === side && (file ?? context.file) === context.file;
      return isHere && shown >= start && shown <= end ? SELECTED : undefined;
    },
  });

/** Lets the reader select lines by their numbers, with the mouse, a finger or the keyboard. */
export function useLineSelection(options: LineSelectionOptions = {}): LineSelectionResult {
  const { value: controlled, defaultValue, onValueChange, hash, announce = describe } = options;
  const [own, setOwn] = React.useState<LineSelection | null | undefined>(defaultValue ?? undefined);
  const value = controlled === undefined ? (own ?? null) : controlled;
  inDevelopment()?.checkSelection(value);

  const [state] = React.useState((): SelectionState => ({ value, select() {} }));
  const setValue = React.useCallback((next: LineSelection | null) => state.select(next), [state]);
  useBeforePaint(() => {
    const select = (next: LineSelection | null): void => {
      setOwn(next);
      onValueChange?.(next);
    };
    Object.assign(state, { value, select });
  });

  // eslint-disable-next-line react-hooks/exhaustive-deps -- A value is often written in place.
  const plugin = React.useMemo(() => value && markSelected(value), [toFragment(value)]);
  const [root, getBlockProps] = useBlockProps(plugin, {
    tabIndex: 0,
    "aria-description": HINT,
    ...selectionGestures(state),
  });
  // Not through `style`, which would replace the app's own where the getter is spread after it.
  useBeforePaint(() => {
    root?.style.setProperty(NUMBERS_TAKE_POINTER, "auto");
    return () => state.drag?.abort();
  }, [root, state]);
  useHash(hash === true ? "" : hash || undefined, root, value, setValue);
  // Only a selection that was cleared is announced as none.
  useAnnouncement(root, value || own !== undefined ? announce(value) : "");
  return { value, setValue, getBlockProps };
}
