import type { Line } from "@tintline/core";
import { memo, type ReactElement, useMemo } from "react";
import { toReact } from "../code-block/to-react";
import { createChunker } from "./chunks";
import type { EditorLook } from "./editor-look";

const NUMBERS_IN_A_CHUNK = 100;

/** Past this, to lay out and paint the colours that are out of sight costs more than a plain copy of the text. */
const MANY_LINES = 500;

const EditorLine = /* @__PURE__ */ memo(function EditorLine(props: { look: EditorLook; line: Line; number?: number }) {
  return toReact(props.look.line(props.line, props.number));
});

interface ChunkProps {
  look: EditorLook;
  lines: Line[];
  /** The number of the first line, if the lines hold their numbers. */
  first: number | undefined;
  isSkippable: boolean;
}

const textOf = (line: Line): string => `${line[0]?.empty ? "" : line.map((token) => token.content).join("")}\n`;

const LineChunk = /* @__PURE__ */ memo(function LineChunk({ look, lines, first, isSkippable }: ChunkProps) {
  return (
    <span {...look.part({}, "code-editor-chunk")}>
      {isSkippable && <span {...look.part({}, "code-editor-spacer")}>{lines.map(textOf).join("")}</span>}
      <span {...look.part({}, isSkippable ? "code-editor-colors" : "code-editor-chunk")}>
        {lines.map((line, at) => (
          <EditorLine key={at} look={look} line={line} number={first === undefined ? first : first + at} />
        ))}
      </span>
    </span>
  );
});

/** Numbers that stand apart from the lines, so that a new line renumbers nothing. */
const NumberColumn = /* @__PURE__ */ memo(function NumberColumn({ look, count }: { look: EditorLook; count: number }) {
  const chunks: ReactElement[] = [];
  for (let offset = 0; offset < count; offset += NUMBERS_IN_A_CHUNK) {
    const length = Math.min(NUMBERS_IN_A_CHUNK, count - offset);
    chunks.push(
      <span key={offset} {...look.part({}, "code-editor-chunk")}>
        {Array.from({ length }, (_, at) => look.startLine + offset + at).join("\n")}
      </span>,
    );
  }
  return <span {...look.part(look.muted, "code-editor-numbers")}>{chunks}</span>;
});

interface Props {
  look: EditorLook;
  lines: Line[];
  /** Shown in the place of the lines. */
  placeholder: string | undefined;
  lineNumbers: boolean | undefined;
  wrap: boolean | undefined;
}

// React 18 passes on only a string, and React 19 takes any string but an empty one for `true`.
const UNREACHABLE = { "aria-hidden": true, inert: "inert" };

/** The highlighted text under the textarea. Only the lines that changed render again. */
export function EditorText({ look, lines, placeholder, lineNumbers, wrap }: Props): ReactElement {
  // The chunker only keeps work for reuse, so a discarded render does no harm.
  const chunksOf = useMemo(() => createChunker(), []);
  // A wrapped line may have any height, so its number must be inside it.
  const hasColumn = lineNumbers && (!wrap || Boolean(placeholder));
  const chunks: ReactElement[] = [];
  let first = look.startLine;
  for (const chunk of chunksOf(lines)) {
    chunks.push(
      <LineChunk
        key={chunk.key}
        look={look}
        lines={chunk.lines}
        first={lineNumbers && wrap ? first : undefined}
        isSkippable={lines.length > MANY_LINES}
      />,
    );
    first += chunk.lines.length;
  }
  return (
    <span {...look.part(UNREACHABLE, "code-editor-text")}>
      {placeholder ? <span {...look.muted}>{placeholder}</span> : chunks}
      {/* Last, so that the background of a marked line lies under its number. */}
      {hasColumn && <NumberColumn look={look} count={lines.length} />}
    </span>
  );
}
