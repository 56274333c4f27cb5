import type { Line } from "@tintline/core";
import { memo, type ReactNode } from "react";
import type { Look } from "./look";
import { SteadyCode } from "./steady-code";
import { toReact } from "./to-react";

/** An append costs React and the browser a glance at each chunk and at each line of the last one. */
const CHUNK_LINES = 32;

interface LineProps {
  look: Look;
  line: Line;
  index: number;
  isLast: boolean;
  isBesideCopy: boolean;
}

const CodeLine = /* @__PURE__ */ memo(function CodeLine({ look, line, index, isLast, isBesideCopy }: LineProps) {
  const node = look.block.line(line, look.startLine + index, isLast ? "" : "\n");
  // With no line break in its text, it would have no height.
  if (isLast && line[0]?.empty) node.children = [...node.children, { tag: "br", props: {}, children: "" }];
  if (isBesideCopy) node.props = look.part(node.props, "code-beside-copy");
  return toReact(node);
});

interface ChunkProps {
  look: Look;
  /** A gap is a line that a plugin dropped. */
  lines: (Line | undefined)[];
  /** The index in the whole code of the first of `lines`. */
  offset: number;
  endsCode: boolean;
  /** Whether the code's first line must leave room for a copy button. */
  hasFloatingCopy: boolean;
}

export const chunkLines = ({ look, lines, offset, endsCode, hasFloatingCopy }: ChunkProps): ReactNode =>
  lines.map(
    (line, at) =>
      line && (
        <CodeLine
          key={at}
          look={look}
          line={line}
          index={offset + at}
          isLast={endsCode && at === lines.length - 1}
          isBesideCopy={hasFloatingCopy && offset + at === 0}
        />
      ),
  );

const Chunk = /* @__PURE__ */ memo(
  function Chunk(props: ChunkProps) {
    return <span {...props.look.part({}, "code-chunk")}>{chunkLines(props)}</span>;
  },
  (old, next) =>
    old.look === next.look &&
    old.endsCode === next.endsCode &&
    old.hasFloatingCopy === next.hasFloatingCopy &&
    old.lines.length === next.lines.length &&
    old.lines.every((line, at) => line === next.lines[at]),
);

/** The `code` element with all the lines, of which only those that changed render again. */
export function renderCode(look: Look, lines: Line[], hasFloatingCopy: boolean): ReactNode {
  const chunks: ReactNode[] = [];
  for (let offset = 0; offset < lines.length; offset += CHUNK_LINES) {
    const end = offset + CHUNK_LINES;
    chunks.push(
      <Chunk
        key={offset}
        look={look}
        lines={lines.slice(offset, end)}
        offset={offset}
        endsCode={end >= lines.length}
        hasFloatingCopy={hasFloatingCopy}
      />,
    );
  }
  return <SteadyCode {...look.block.code}>{chunks}</SteadyCode>;
}
