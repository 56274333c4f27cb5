import type { Line } from "@tintline/core";
import { type Block, codeProps, drawFold, type ElementNode, serialize } from "@tintline/core/internal";
import { type ComponentType, Fragment, memo, type ReactElement, type ReactNode } from "react";
import { isLongLine, renderLongLine, TEXT_PLACE } from "./long-line";
import { SteadyCode } from "./steady-code";
import { drawElement, toReact } from "./to-react";
import type { Labels } from "./types";
import type { Listing } from "./use-listing";

/** An append costs React and the browser a glance at each group, at each chunk of the last group, and at each line of the last chunk. */
const CHUNK_LINES = 16;
const GROUP_LINES = 256;

interface LineProps {
  block: Block;
  line: Line;
  index: number;
  isLast: boolean;
}

function lineNode({ block, line, index, isLast }: LineProps, content?: ElementNode[]): ElementNode {
  const node = block.line(line, (block.settings.startLine ?? 1) + index, isLast ? "" : "\n", content && { content });
  // With no line break in its text, it would have no height.
  if (isLast && line[0]?.empty && !line.properties?.note)
    node.children = [...node.children, { tag: "br", props: {}, children: "" }];
  return node;
}

const CodeLine = /* @__PURE__ */ memo(function CodeLine(props: LineProps) {
  const { block, line } = props;
  return isLongLine(line) ? renderLongLine(block, line, lineNode(props, [TEXT_PLACE])) : toReact(lineNode(props));
});

interface ChunkProps {
  block: Block;
  /** A gap is a line that a plugin dropped. */
  lines: (Line | undefined)[];
  /** The index in the whole code of the first of `lines`. */
  offset: number;
  endsCode: boolean;
  writesHtml?: boolean;
}

function linePropsOf({ block, lines, offset, endsCode }: ChunkProps): LineProps[] {
  const all: LineProps[] = [];
  lines.forEach((line, at) => {
    const index = offset + at;
    const isLast = endsCode && at === lines.length - 1;
    if (line) all.push({ block, line, index, isLast });
  });
  return all;
}

export const chunkLines = (chunk: ChunkProps): ReactNode =>
  linePropsOf(chunk).map((props) => <CodeLine key={props.index} {...props} />);

/** Users' props are for React alone to spell, and `serialize` knows no `br`. */
const needsReact = ({ line, isLast }: LineProps): boolean =>
  (line.properties !== undefined && Object.keys(line.properties).length > 0) ||
  (isLast && line[0]?.empty === true) ||
  line.some((token) => token.ranges) ||
  isLongLine(line);

/** What React would write for these lines, several times as fast. The browser hydrates it with elements. */
function chunkHtml(chunk: ChunkProps): string | undefined {
  const lines = linePropsOf(chunk);
  return lines.some(needsReact) ? undefined : serialize(lines.map((props) => lineNode(props)));
}

const isSameChunk = (old: ChunkProps, next: ChunkProps): boolean =>
  old.block === next.block &&
  old.endsCode === next.endsCode &&
  old.writesHtml === next.writesHtml &&
  old.lines.length === next.lines.length &&
  old.lines.every((line, at) => line === next.lines[at]);

/** Hands `size` lines at a time to `Piece`. */
function renderPieces(whole: ChunkProps, Piece: ComponentType<ChunkProps>, size: number): ReactElement[] {
  const { block, lines, offset, endsCode, writesHtml } = whole;
  const pieces: ReactElement[] = [];
  for (let at = 0; at < lines.length; at += size) {
    pieces.push(
      <Piece
        key={offset + at}
        block={block}
        lines={lines.slice(at, at + size)}
        offset={offset + at}
        endsCode={endsCode && at + size >= lines.length}
        writesHtml={writesHtml}
      />,
    );
  }
  return pieces;
}

const Chunk = /* @__PURE__ */ memo(function Chunk(chunk: ChunkProps) {
  const props = chunk.block.part("chunk");
  const html = chunk.writesHtml && chunkHtml(chunk);
  return html ? (
    <span {...props} dangerouslySetInnerHTML={{ __html: html }} />
  ) : (
    <span {...props}>{chunkLines(chunk)}</span>
  );
}, isSameChunk);

const Group = /* @__PURE__ */ memo(function Group(group: ChunkProps) {
  const chunks = renderPieces(group, Chunk, CHUNK_LINES);
  // Most blocks have one group, which needs no element.
  return group.offset === 0 ? chunks : <span {...group.block.part("chunk")}>{chunks}</span>;
}, isSameChunk);

/** The `code` element with all the lines, of which only those that changed render again. */
export function renderCode(
  { block, lines, stretches, writesHtml }: Listing,
  hasFloatingButton: boolean,
  labels?: Labels,
): ReactElement {
  const children = stretches.map(({ start, end, isFolded }) => {
    const stretch = {
      block,
      lines: lines.slice(start, end),
      offset: start,
      endsCode: end === lines.length,
      writesHtml,
    };
    const groups = renderPieces(stretch, Group, GROUP_LINES);
    return (
      <Fragment key={start}>{isFolded ? drawFold(drawElement, block, end - start, groups, labels) : groups}</Fragment>
    );
  });
  return <SteadyCode {...codeProps(block, hasFloatingButton ? lines[0] : undefined)}>{children}</SteadyCode>;
}
