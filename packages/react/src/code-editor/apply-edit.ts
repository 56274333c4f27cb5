import type { Edit } from "./edits";

/** Chromium lays the whole text out for each line of an `insertText`, which takes seconds for a thousand lines. */
const MOST_TYPED_LINES = 20;

interface Policy {
  createHTML(text: string): string;
}

const ESCAPING: Policy = { createHTML: (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;") };
let policy: Policy | undefined;

/** A page that requires Trusted Types takes HTML only from a policy. */
function escapeHtml(text: string): string {
  const { trustedTypes } = globalThis as { trustedTypes?: { createPolicy(name: string, rules: Policy): Policy } };
  // Set first, so that a page that refuses the policy is asked only once.
  if (!policy) {
    policy = ESCAPING;
    policy = trustedTypes?.createPolicy("tintline", ESCAPING) ?? ESCAPING;
  }
  return policy.createHTML(text);
}

/** Returns whether it worked. Browsers differ in whether a textarea takes HTML, and in what they make of line breaks. */
function insertAtOnce(textarea: HTMLTextAreaElement, { start, end, text }: Edit): boolean {
  const { ownerDocument, value } = textarea;
  try {
    ownerDocument.execCommand("insertHTML", false, escapeHtml(text));
  } catch {
    return false;
  }
  if (textarea.value === value.slice(0, start) + text + value.slice(end)) return true;
  if (textarea.value !== value) ownerDocument.execCommand("undo");
  textarea.setSelectionRange(start, end);
  return false;
}

/** `execCommand` is deprecated, but nothing else adds to the browser's undo history. */
function replace(textarea: HTMLTextAreaElement, edit: Edit): void {
  const { start, end, text } = edit;
  if (start !== textarea.selectionStart || end !== textarea.selectionEnd) textarea.setSelectionRange(start, end);
  if (text.split("\n").length > MOST_TYPED_LINES && insertAtOnce(textarea, edit)) return;
  if (!textarea.ownerDocument.execCommand?.(text ? "insertText" : "delete", false, text)) {
    textarea.setRangeText(text, start, end, "end");
  }
}

const STEP_EVENTS = ["beforeinput", "input"];
const hold = (event: Event): void => event.stopImmediatePropagation();

/** Makes the edit as if it were typed, with one `input` event where the browser would send one for each line. */
export function applyEdit(textarea: HTMLTextAreaElement, edit: Edit): void {
  const { start, end, text, selection } = edit;
  const { maxLength, ownerDocument, selectionDirection, value } = textarea;
  const growth = text.length - (end - start);
  // The browser would cut the end off the lines that are put back.
  if (maxLength >= 0 && growth > 0 && value.length + growth > maxLength) return;

  for (const name of STEP_EVENTS) ownerDocument.addEventListener(name, hold, true);
  replace(textarea, edit);
  for (const name of STEP_EVENTS) ownerDocument.removeEventListener(name, hold, true);

  if (selection[0] !== textarea.selectionStart || selection[1] !== textarea.selectionEnd) {
    textarea.setSelectionRange(...selection, selectionDirection);
  }
  textarea.dispatchEvent(
    new InputEvent("input", { bubbles: true, composed: true, inputType: "insertText", data: text }),
  );
}
