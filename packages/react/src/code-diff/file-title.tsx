import { type Block, diffParts, SIGNS } from "@tintline/core/internal";
import type { ReactElement, ReactNode } from "react";
import type { FileChange } from "./change";
import type { AllLabels } from "./labels";

export const pathOf = ({ name, oldName }: FileChange): string | undefined =>
  oldName ? `${oldName} \u2192 ${name}` : name;

export const countLines = ({ hunks }: FileChange, kind: "inserted" | "deleted"): number =>
  hunks.reduce((count, { lines }) => count + lines.filter((line) => line.kind === kind).length, 0);

const renderTag = (block: Block, kind: string, text: ReactNode): ReactNode =>
  text && <span {...block.partsOf(diffParts)("diffTag", { "data-kind": kind })}>{text}</span>;

/** The caller's title and the file's name, with what became of the file. */
export function renderTitle(block: Block, file: FileChange, title: ReactNode, labels: AllLabels): ReactElement {
  const path = pathOf(file);
  return (
    <>
      {title || path}
      {renderTag(block, "file", Boolean(title) && title !== path && path)}
      {renderTag(block, "file", file.status && labels[file.status])}
      {renderTag(block, "file", file.modeChange)}
    </>
  );
}

/** How many lines changed. */
export const renderCounts = (block: Block, added: number, removed: number): ReactElement => (
  <>
    {renderTag(block, "deleted", removed > 0 && SIGNS["line-deleted"] + removed)}
    {renderTag(block, "inserted", added > 0 && SIGNS["line-inserted"] + added)}
  </>
);
