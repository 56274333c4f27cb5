"use client";
import { VIEW_WIDTH } from "@tintline/core/internal";
import * as React from "react";

const setWidth = (pre: HTMLElement): void => pre.style.setProperty(VIEW_WIDTH, `${pre.clientWidth}px`);

/**
 * Tells CSS how wide the note's `pre` is, since the lines inside may be much wider. Container units would do that too,
 * but they collapse a block whose width follows its content.
 */
function measureView(pre: HTMLElement | null): ResizeObserver | undefined {
  if (!pre || !("ResizeObserver" in globalThis)) return;
  // The note's new width may change the height of the `pre`, which an observer must not cause while it reports.
  const observer = new ResizeObserver(() => requestAnimationFrame(() => setWidth(pre)));
  setWidth(pre);
  observer.observe(pre);
  return observer;
}

/** Chromium copies the text of a field whatever `user-select` says around it, but nothing that is hidden. */
function hideWhileCopying(note: HTMLElement): void {
  const { activeElement } = note.getRootNode() as Document;
  if (note.contains(activeElement) || !note.ownerDocument.getSelection()?.containsNode(note)) return;
  note.style.visibility = "hidden";
  requestAnimationFrame(() => note.style.removeProperty("visibility"));
}

function attach(note: HTMLElement): () => void {
  const observer = measureView(note.closest("pre"));
  const onCopy = (): void => hideWhileCopying(note);
  note.ownerDocument.addEventListener("copy", onCopy);
  return () => {
    observer?.disconnect();
    note.ownerDocument.removeEventListener("copy", onCopy);
  };
}

/** The element around an app's own note. */
export function OwnNote(props: React.HTMLAttributes<HTMLElement>): React.ReactElement {
  const detach = React.useRef<() => void>(undefined);
  // A ref is set before the first paint, and unlike a layout effect it raises no warning on React 18's server.
  const ref = React.useCallback((note: HTMLElement | null) => {
    detach.current?.();
    detach.current = note ? attach(note) : undefined;
  }, []);
  return <span {...props} ref={ref} />;
}
