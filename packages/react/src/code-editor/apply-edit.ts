import type { Edit } from "./edits";

/** Makes the edit as if it were typed. `execCommand` is deprecated, but nothing else adds to the browser's undo history. */
export function applyEdit(textarea: HTMLTextAreaElement, { start, end, text, selection }: Edit): void {
  const { ownerDocument, selectionDirection } = textarea;
  if (start !== textarea.selectionStart || end !== textarea.selectionEnd) textarea.setSelectionRange(start, end);
  if (!ownerDocument.execCommand?.(text ? "insertText" : "delete", false, text)) {
    textarea.setRangeText(text, start, end, "end");
    textarea.dispatchEvent(new Event("input", { bubbles: true }));
  }
  if (selection[0] !== textarea.selectionStart || selection[1] !== textarea.selectionEnd) {
    textarea.setSelectionRange(...selection, selectionDirection);
  }
}
