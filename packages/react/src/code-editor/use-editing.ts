import * as React from "react";
import { applyEdit } from "./apply-edit";
import { breakLine, indent, outdent } from "./edits";
import type { EditModeEvents } from "./types";

/** A resting editor has the focus, and lets Tab move it on. */
type Mode = "blurred" | "resting" | "editing";

type Handlers = Pick<
  React.DOMAttributes<HTMLTextAreaElement>,
  "onBlur" | "onFocus" | "onInput" | "onKeyDown" | "onPointerDown"
>;

interface Settings extends EditModeEvents {
  tabSize: number;
  insertSpaces: boolean;
}

interface Editing {
  mode: Mode;
  /** For the textarea. */
  handlers: Handlers;
  /** For the box: its padding and gutter lie outside the textarea. */
  onBoxPress(event: React.MouseEvent): void;
}

/** Touch keyboards name no key, but they do say that a line break is coming. */
function keepIndentation(event: InputEvent): void {
  const textarea = event.target as HTMLTextAreaElement;
  if (event.inputType !== "insertLineBreak" || !event.cancelable || event.defaultPrevented || textarea.readOnly) return;
  const edit = breakLine(textarea);
  if (!edit) return;
  event.preventDefault();
  applyEdit(textarea, edit);
}

/** Edit mode and its keys. The caller's handlers run first, and `preventDefault` in `onKeyDown` takes a key over. */
export function useEditing(
  ref: React.RefObject<HTMLTextAreaElement | null>,
  given: Handlers & { readOnly?: boolean; disabled?: boolean },
  { tabSize, insertSpaces, onEnterEditMode, onExitEditMode }: Settings,
): Editing {
  const [wanted, setMode] = React.useState<Mode>("blurred");
  // A textarea that is disabled loses the focus with no blur event.
  if (given.disabled && wanted !== "blurred") setMode("blurred");
  const mode = given.readOnly && wanted === "editing" ? "resting" : wanted;
  const isEditing = mode === "editing";

  const reported = React.useRef(false);
  React.useEffect(() => {
    if (reported.current !== isEditing) (isEditing ? onEnterEditMode : onExitEditMode)?.();
    reported.current = isEditing;
  });

  React.useEffect(() => {
    const textarea = ref.current;
    // The focus may have come before hydration.
    if (textarea?.matches(":focus")) setMode("editing");
    // React's onBeforeInput is another event, with no inputType.
    textarea?.addEventListener("beforeinput", keepIndentation);
    return () => textarea?.removeEventListener("beforeinput", keepIndentation);
  }, [ref]);

  function onKeyDown(event: React.KeyboardEvent<HTMLTextAreaElement>): void {
    given.onKeyDown?.(event);
    // Safari ends a composition before its last key, which only the key code gives away.
    const isComposing = event.nativeEvent.isComposing || event.keyCode === 229;
    if (event.defaultPrevented || isComposing || event.ctrlKey || event.metaKey || event.altKey || given.readOnly)
      return;
    const { key, currentTarget: textarea } = event;
    if (isEditing && key === "Tab") {
      const edit = event.shiftKey ? outdent(textarea, tabSize) : indent(textarea, tabSize, insertSpaces);
      if (edit) applyEdit(textarea, edit);
    } else if (isEditing && key === "Escape") {
      // A dialog around the editor closes on the second press.
      event.stopPropagation();
      setMode("resting");
    } else if (mode === "resting" && key === "Enter") setMode("editing");
    else return;
    event.preventDefault();
  }

  function onBoxPress(event: React.MouseEvent): void {
    if (event.target === ref.current) return;
    event.preventDefault();
    ref.current?.focus({ preventScroll: true });
    if (ref.current?.matches(":focus")) setMode("editing");
  }

  const leadsTo =
    <Event>(next: Mode, handler?: (event: Event) => void) =>
    (event: Event): void => {
      handler?.(event);
      setMode(next);
    };
  return {
    mode,
    onBoxPress,
    handlers: {
      onKeyDown,
      onFocus: leadsTo("editing", given.onFocus),
      onPointerDown: mode === "resting" ? leadsTo("editing", given.onPointerDown) : given.onPointerDown,
      onInput: mode === "resting" ? leadsTo("editing", given.onInput) : given.onInput,
      onBlur: leadsTo("blurred", given.onBlur),
    },
  };
}
