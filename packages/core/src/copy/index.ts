import { COPY_ICONS, type CopyResult, RESULT_MILLISECONDS } from "./results";
import { writeClipboard } from "./write-clipboard";

const timers = /* @__PURE__ */ new WeakMap<Element, ReturnType<typeof setTimeout>>();

function show(button: HTMLElement, result?: CopyResult): void {
  clearTimeout(timers.get(button));
  button.querySelector("path")?.setAttribute("d", COPY_ICONS[result ?? "ready"]);
  const status = button.previousElementSibling;
  if (status) status.textContent = (result && button.dataset[result]) ?? "";
  if (result)
    timers.set(
      button,
      setTimeout(() => show(button), RESULT_MILLISECONDS),
    );
}

async function copy(event: Event): Promise<void> {
  const button = (event.target as Element).closest?.<HTMLElement>("button[data-copy-json]");
  if (!button) return;
  // A live region announces only a change, so the same result twice must vanish in between.
  show(button);
  const text = JSON.parse(button.dataset.copyJson as string) as string;
  show(button, await writeClipboard(text, button.ownerDocument));
}

/**
 * Makes the buttons of the option `copyButton` work, also in blocks that arrive later. Calling it again does no harm,
 * and on a server it does nothing.
 *
 * @param root The whole document by default. Buttons in a shadow root need that root.
 * @returns A function that undoes it.
 */
export function enableCopyButtons(root: Node | null | undefined = globalThis.document): () => void {
  root?.addEventListener("click", copy);
  return () => root?.removeEventListener("click", copy);
}
