import { CodeDiff, type DiffHunk, type DiffNote, resolveHunk } from "@tintline/react/diff";
import { type LineSelection, useLineSelection } from "@tintline/react/hooks";
import { type FormEvent, type ReactElement, useRef, useState } from "react";
import { after, before } from "../support/changes";
import { theme } from "./session";

const FIRST_NOTE: DiffNote = { line: 6, side: "after", content: "Is that so in every country?" };

function CommentForm({ lines, onSave }: { lines: LineSelection; onSave(text: string): void }): ReactElement {
  const { start, end } = lines;
  const label = start === end ? `Comment on line ${start}` : `Comment on lines ${start} to ${end}`;
  function onSubmit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    onSave(String(new FormData(event.currentTarget).get("text")));
  }
  return (
    <form className="agent-comment" onSubmit={onSubmit}>
      <input name="text" aria-label={label} placeholder={label} required autoFocus />
      <button>Save</button>
    </form>
  );
}

export function Review(): ReactElement {
  const [texts, setTexts] = useState({ before, after });
  const [comments, setComments] = useState([FIRST_NOTE]);
  /** The lines for which a comment is being written. */
  const [draft, setDraft] = useState<LineSelection | null>(null);
  const selection = useLineSelection({ onValueChange: () => setDraft(null) });
  const ref = useRef<HTMLElement>(null);

  // The button or the field that has the focus is about to go.
  function finish(): void {
    selection.setValue(null);
    ref.current?.focus({ preventScroll: true });
  }

  function decide(hunk: DiffHunk, decision: "accept" | "reject"): void {
    const [changed, kept] = decision === "accept" ? (["before", "after"] as const) : (["after", "before"] as const);
    const { start, lines } = hunk[changed];
    const shift = hunk[kept].lines.length - lines.length;
    // Comments below the hunk move with their lines.
    const move = (note: DiffNote): DiffNote =>
      note.side === changed && note.line >= start + lines.length ? { ...note, line: note.line + shift } : note;
    setComments(comments.map(move));
    setTexts(resolveHunk(texts, hunk, decision));
    finish();
  }

  function formFor(lines: LineSelection): DiffNote {
    const place = { line: lines.end, side: lines.side };
    const onSave = (content: string): void => {
      setComments([...comments, { ...place, content }]);
      finish();
    };
    return { ...place, content: <CommentForm lines={lines} onSave={onSave} /> };
  }

  return (
    <section aria-labelledby="agent-review">
      <div className="agent-bar">
        <h2 id="agent-review">Review</h2>
        <button type="button" aria-disabled={!selection.value} onClick={() => setDraft(selection.value)}>
          Comment on the selection
        </button>
      </div>
      <CodeDiff
        {...texts}
        title="src/cart.ts"
        view="split"
        theme={theme}
        notes={draft ? [...comments, formFor(draft)] : comments}
        hunkActions={(hunk) =>
          (["reject", "accept"] as const).map((decision) => (
            <button key={decision} type="button" onClick={() => decide(hunk, decision)}>
              {decision === "accept" ? "Accept" : "Reject"}
            </button>
          ))
        }
        {...selection.getBlockProps({
          ref,
          onKeyDown: (event) => {
            if (event.key !== "Enter" || (event.target as Element).closest("button,form,summary")) return;
            // The key would go on to the new field, and submit its form.
            event.preventDefault();
            setDraft(selection.value);
          },
        })}
      />
    </section>
  );
}
