import { type Block, diffParts } from "@tintline/core/internal";
import type { ReactNode } from "react";
import { OwnNote } from "../code-block/own-note";
import type { Side } from "./change";
import type { AllLabels } from "./labels";
import { type DiffNote, type Review, sideOf } from "./review";
import type { Row, View } from "./rows";

interface Settings {
  block: Block;
  view: View;
  labels: AllLabels;
  review?: Review;
}

/** The bar above a row on which a hunk begins. */
export function renderActions({ block, review, labels }: Settings, { cells }: Row): ReactNode {
  const found = cells.map((line) => line && review?.actions.get(line)).find(Boolean);
  if (!found) return;
  const part = block.partsOf(diffParts);
  const label = labels.hunk.replace("{number}", `${found.hunk.after.start}`);
  return (
    <span {...part("hunkBar")}>
      <span {...part("hunkActions", { role: "group", "aria-label": label })}>{found.content}</span>
    </span>
  );
}

/** The notes under a row. In the split view they have a row of their own, so the lines stay level. */
export function renderNotes({ block, review, view }: Settings, { cells }: Row): ReactNode {
  const notesOn = (side: Side): DiffNote[] => {
    const line = cells[view === "split" && side === "after" ? 1 : 0];
    return (line && review?.notes.get(line)?.filter((note) => sideOf(note) === side)) ?? [];
  };
  const notes = { before: notesOn("before"), after: notesOn("after") };
  if (notes.before.length + notes.after.length === 0) return;
  const part = block.partsOf(diffParts);
  const renderSide = (side: Side): ReactNode => (
    <span
      {...part("diffNotes", {
        "data-side": side,
        "data-second": view === "split" && side === "after" ? "" : undefined,
      })}
    >
      {notes[side].map(({ content }, at) => (
        <span
          key={at}
          {...block.part("noteRow", { role: "note", "data-element": typeof content === "object" ? "" : undefined })}
        >
          <OwnNote {...block.part("note")}>{content}</OwnNote>
        </span>
      ))}
    </span>
  );
  return (
    <span {...(view === "split" ? part("diffRow") : block.part("chunk"))}>
      {renderSide("before")}
      {renderSide("after")}
    </span>
  );
}
