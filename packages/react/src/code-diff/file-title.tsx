import { SIGNS } from "@tintline/core/internal";
import type { ReactElement, ReactNode } from "react";
import type { FileChange } from "./change";
import type { DiffLook } from "./diff-look";
import type { AllLabels } from "./labels";

/** The caller's title and the file's name, with what became of the file and how many lines changed. */
export function renderTitle({ part }: DiffLook, file: FileChange, title: ReactNode, labels: AllLabels): ReactElement {
  const { name, oldName, status, modeChange, hunks } = file;
  const path = oldName ? `${oldName} \u2192 ${name}` : name;
  const tag = (text: ReactNode, kind?: "inserted" | "deleted"): ReactNode =>
    text && <span {...part({}, "code-diff-tag", kind && `code-diff-${kind}`)}>{text}</span>;
  function count(kind: "inserted" | "deleted"): ReactNode {
    const { length } = hunks.flatMap(({ lines }) => lines).filter((line) => line.kind === kind);
    return length > 0 && tag(SIGNS[`line-${kind}`] + length, kind);
  }
  return (
    <>
      {title || path}
      {tag(Boolean(title) && title !== path && path)}
      {tag(status && labels[status])}
      {tag(modeChange)}
      {count("deleted")}
      {count("inserted")}
    </>
  );
}
