import type { CopyResult } from "./states";

/** The way to copy where there is no Clipboard API, as on plain HTTP, or where a frame's policy forbids it. */
function copyByCommand(text: string, document: Document): boolean {
  let isCopied = false;
  function fill(event: ClipboardEvent): void {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
    isCopied = event.clipboardData !== null;
  }
  document.addEventListener("copy", fill, true);
  document.execCommand?.("copy");
  document.removeEventListener("copy", fill, true);
  return isCopied;
}

/** Says whether the text reached the clipboard. */
export async function writeClipboard(text: string, document: Document): Promise<CopyResult> {
  try {
    await navigator.clipboard.writeText(text);
    return "copied";
  } catch {
    return copyByCommand(text, document) ? "copied" : "failed";
  }
}
