import { type Language, tokenize } from "@tintline/core";
import { MAX_LENGTH } from "@tintline/core/internal";
import { allLanguages } from "@tintline/languages/all";
import { CodeEditor } from "@tintline/react";
import { type CSSProperties, type ReactElement, useEffect, useMemo, useRef, useState } from "react";
import { colorOf } from "./explain";
import { Inspector } from "./inspector";
import { type Change, type Settings, TAB_SIZE } from "./settings";
import { type Place, placeAtCaret, placeAtPoint, rangeOf } from "./token-places";
import type { ChosenTheme } from "./use-theme";

const EDITOR_STYLE: CSSProperties = { margin: 0, borderRadius: 0, minHeight: "16em", maxHeight: "62vh" };

/** The name of a highlight in playground.css. */
const INSPECTED = "pg-inspected";

interface Props {
  settings: Settings;
  change: Change;
  chosen: ChosenTheme;
  language: Language;
}

/** The editor in a window, on a backdrop of its theme's colours, with the inspector under it. */
export function Stage({ settings: { code, lineNumbers, wrap }, change, chosen, language }: Props): ReactElement {
  const { theme, side, source } = chosen;
  const editor = useRef<HTMLDivElement>(null);
  const lines = useMemo(
    () => (code.length > MAX_LENGTH ? [] : tokenize(code, language, allLanguages)),
    [code, language],
  );
  const [place, setPlace] = useState<Place>();
  // The way from a token to the inspector leads over other tokens, so the one at the caret comes back afterwards.
  const atCaret = useRef<Place>(undefined);
  const moveTo = (next: Place | undefined): void => setPlace((old) => (!next || `${next}` === `${old}` ? old : next));

  useEffect(() => {
    const range = place && editor.current && rangeOf(editor.current, lines, place);
    if (range) CSS.highlights?.set(INSPECTED, new Highlight(range));
    return () => void CSS.highlights?.delete(INSPECTED);
  });

  const tints = Object.fromEntries(
    ["keyword", "function", "string"].map((type) => [`--${type}`, colorOf([type], side, language)]),
  );
  return (
    <div className="pg-stage">
      <div className="pg-backdrop" style={tints}>
        <div
          ref={editor}
          className="pg-window"
          style={{ backgroundColor: side.plain.backgroundColor as string }}
          onPointerMove={(event) => moveTo(placeAtPoint(event.currentTarget, lines, event.clientX, event.clientY))}
          onPointerLeave={() => moveTo(atCaret.current)}
        >
          <CodeEditor
            {...{ language, theme, lineNumbers, wrap }}
            tabSize={TAB_SIZE}
            aria-label="Code"
            placeholder="Paste some code"
            languages={allLanguages}
            style={EDITOR_STYLE}
            value={code}
            onValueChange={(next) => change({ code: next })}
            onSelect={({ currentTarget }) => {
              atCaret.current = placeAtCaret(lines, currentTarget.value, currentTarget.selectionStart);
              moveTo(atCaret.current);
            }}
          />
        </div>
      </div>
      <Inspector token={place && lines[place[0]]?.[place[1]]} theme={side} {...{ source, language }} />
    </div>
  );
}
