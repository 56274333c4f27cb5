import type { ReactElement } from "react";
import { type Draft, titleOf } from "./drafts";
import type { Change } from "./settings";

export const DraftShelf = ({ drafts, replace }: { drafts: Draft[]; replace: Change }): ReactElement => (
  <div className="pg-field pg-drafts" role="group" aria-labelledby="pg-drafts">
    <span id="pg-drafts">Your earlier work: click to bring it back</span>
    <div className="pg-choices">
      {drafts.map((draft) => (
        <button key={draft.kind + draft.text} type="button" onClick={() => replace(draft.changes)}>
          {draft.kind}: <code>{titleOf(draft)}</code>
        </button>
      ))}
    </div>
  </div>
);
