import type { Line } from "@tintline/core";
import type { Block } from "@tintline/core/internal";
import { memo, type ReactElement, useMemo } from "react";
import { toReact } from "../code-block/to-react";
import { createChunker } from "./chunks";
import { drawEditorLine, editorPartsOf } from "./editor-block";

const NUMBERS_IN_A_CHUNK = 100;

/** Past this, to lay out and paint the colours that are out of sight costs more than a plain copy of the text. */
const MANY_LINES = 500;

const EditorLine = /* @__PURE__ */ memo(function EditorLine(props: { block: Block; line: Line; number?: number }) {
  return toReact(drawEditorLine(props.block, props.line, props.number));
});

interface ChunkProps {
  block: Block;
  lines: Line[];
  /** The number of the first line, if the lines hold their numbers. */
  first: number | undefined;
  isSkippable: boolean;
}

const textOf = (line: Line): string => `${line[0]?.empty ? "" : line.map((token) => token.content).join("")}\n`;

const LineChunk = /* @__PURE__ */ memo(function LineChunk({ block, lines, first, isSkippable }: ChunkProps) {
  const part = editorPartsOf(block);
  return (
    <span {...part("editorChunk")}>
      {isSkippable && <span {...part("editorSpacer", block.part("plainLines"))}>{lines.map(textOf).join("")}</span>}
      <span {...part(isSkippable ? "editorColors" : "editorChunk")}>
        {lines.map((line, at) => (
          <EditorLine key={at} block={block} line={line} number={first === undefined ? first : first + at} />
        ))}
      </span>
    </span>
  );
});

/** Numbers that stand apart from the lines, so that a new line renumbers nothing. */
const NumberColumn = /* @__PURE__ */ memo(function NumberColumn({ block, count }: { block: Block; count: number }) {
  const part = editorPartsOf(block);
  const { startLine = 1 } = block.settings;
  const chunks: ReactElement[] = [];
  for (let offset = 0; offset < count; offset += NUMBERS_IN_A_CHUNK) {
    const length = Math.min(NUMBERS_IN_A_CHUNK, count - offset);
    chunks.push(
      <span key={offset} {...part("editorChunk")}>
        {Array.from({ length }, (_, at) => startLine + offset + at).join("\n")}
      </span>,
    );
  }
  return (
    <span {...part("editorNumbers")}>
      <span {...block.part("lineNumber")}>{chunks}</span>
    </span>
  );
});

interface Props {
  block: Block;
  lines: Line[];
  /** Shown in the place of the lines. */
  placeholder: string | undefined;
  lineNumbers: boolean | undefined;
  wrap: boolean | undefined;
}

// React 18 passes on only a string, and React 19 takes any string but an empty one for `true`.
const UNREACHABLE = { "aria-hidden": true, inert: "inert" };

/** The highlighted text under the textarea. Only the lines that changed render again. */
export function EditorText({ block, lines, placeholder, lineNumbers, wrap }: Props): ReactElement {
  // The chunker only keeps work for reuse, so a discarded render does no harm.
  const chunksOf = useMemo(() => createChunker(), []);
  // A wrapped line may have any height, so its number must be inside it.
  const hasColumn = lineNumbers && (!wrap || Boolean(placeholder));
  const chunks: ReactElement[] = [];
  const part = editorPartsOf(block);
  let first = block.settings.startLine ?? 1;
  for (const chunk of chunksOf(lines)) {
    chunks.push(
      <LineChunk
        key={chunk.key}
        block={block}
        lines={chunk.lines}
        first={lineNumbers && wrap ? first : undefined}
        isSkippable={lines.length > MANY_LINES}
      />,
    );
    first += chunk.lines.length;
  }
  return (
    <span {...part("editorText", UNREACHABLE)}>
      {placeholder ? <span {...part("editorPlaceholder", block.part("plainLines"))}>{placeholder}</span> : chunks}
      {/* Last, so that the background of a marked line lies under its number. */}
      {hasColumn && <NumberColumn block={block} count={lines.length} />}
    </span>
  );
}
