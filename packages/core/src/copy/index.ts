import { COPY_ICONS, COPY_WORDS, type CopyResult, RESULT_MILLISECONDS } from "./states";
import { writeClipboard } from "./write-clipboard";

const timers = /* @__PURE__ */ new WeakMap<Element, ReturnType<typeof setTimeout>>();

function show(button: HTMLElement, result?: CopyResult): void {
  const { dataset, previousElementSibling: status } = button;
  clearTimeout(timers.get(button));
  button.querySelector("path")?.setAttribute("d", COPY_ICONS[result ?? "idle"]);
  // The button holds only words that differ from the usual ones.
  const words = { copied: dataset.copied, failed: dataset.copyFailed };
  if (status) status.textContent = result ? (words[result] ?? COPY_WORDS[result]) : "";
  if (!result) return void delete dataset.state;
  dataset.state = result;
  const reset = (): void => show(button);
  timers.set(button, setTimeout(reset, RESULT_MILLISECONDS));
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
