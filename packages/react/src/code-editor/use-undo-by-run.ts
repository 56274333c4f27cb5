import * as React from "react";

/**
 * Lets undo take back a run of typing at once. React copies each new value into the textarea's `defaultValue`, and
 * browsers end the run at every such write. So while the user types, the copy is put off.
 */
export function useUndoByRun(ref: React.RefObject<HTMLTextAreaElement | null>): void {
  React.useEffect(() => {
    const textarea = ref.current;
    if (!textarea) return;
    const putOff = ({ isTrusted }: Event): void => {
      if (!isTrusted) return;
      Object.defineProperty(textarea, "defaultValue", { configurable: true, get: () => textarea.value, set() {} });
    };
    const catchUp = (): void => {
      if (!Object.hasOwn(textarea, "defaultValue")) return;
      Reflect.deleteProperty(textarea, "defaultValue");
      textarea.defaultValue = textarea.value;
    };
    const root = textarea.getRootNode();
    textarea.addEventListener("input", putOff);
    textarea.addEventListener("blur", catchUp);
    // A form's reset would otherwise bring back the text from before the run.
    root.addEventListener("reset", catchUp, true);
    return () => {
      textarea.removeEventListener("input", putOff);
      textarea.removeEventListener("blur", catchUp);
      root.removeEventListener("reset", catchUp, true);
      catchUp();
    };
  }, [ref]);
}
