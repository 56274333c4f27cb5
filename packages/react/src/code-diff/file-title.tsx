import { SIGNS } from "@tintline/core/internal";
import type { ReactElement, ReactNode } from "react";
import type { FileChange } from "./change";
import type { DiffLook } from "./diff-look";
import type { DiffLabels } from "./types";

const STATUSES = { newFile: "new", deletedFile: "deleted", copiedFile: "copied" };

function renderCount(look: DiffLook, { hunks }: FileChange, kind: "inserted" | "deleted"): ReactNode {
  let count = 0;
  for (const { lines, settled } of hunks) count += lines.slice(0, settled).filter((line) => line.kind === kind).length;
  const props = look.part({}, "code-diff-tag", `code-diff-${kind}-count`);
  return count > 0 && <span {...props}>{SIGNS[`line-${kind}`] + count}</span>;
}

/** The caller's title and the file's name, with what became of the file and how many lines changed. */
export function renderTitle(look: DiffLook, file: FileChange, title: ReactNode, labels: DiffLabels): ReactElement {
  const { name, oldName, status, modeChange } = file;
  const path = oldName ? `${oldName} \u2192 ${name}` : name;
  const details = [title && title !== path && path, status && (labels[status] ?? STATUSES[status]), modeChange];
  return (
    <span {...look.part({}, "code-diff-title")}>
      <span>{title || path}</span>{" "}
      {details.filter(Boolean).map((detail, at) => (
        <span key={at} {...look.part({}, "code-diff-tag")}>
          {detail}
        </span>
      ))}{" "}
      <span {...look.part({}, "code-diff-counts")}>
        {renderCount(look, file, "inserted")} {renderCount(look, file, "deleted")}
      </span>
    </span>
  );
}
