import type { Line } from "@tintline/core";
import { type Block, type ElementNode, serialize, textOf } from "@tintline/core/internal";
import { memo, type ReactElement, type ReactNode } from "react";
import type { SightControl } from "../sight/use-sight";
import { plainProps, plainTokens, useWaiting, type Waiting } from "../sight/use-waiting";
import { isLongLine, renderLongLine, TEXT_PLACE } from "./long-line";
import { toReact } from "./to-react";

export const CHUNK_LINES = 16;

/** A string is a line that is not tokenized yet, and a gap is one that a plugin dropped. */
export type AnyLine = Line | string | undefined;

/** What lines need while they wait for their colours. */
export interface Late {
  control: SightControl;
  /** All the lines of the code, tokenized. */
  allLines(): Line[];
}

export interface ChunkProps {
  block: Block;
  lines: AnyLine[];
  /** The index in the whole code of the first of `lines`. */
  offset: number;
  endsCode: boolean;
  writesHtml?: boolean;
  /** Given while the lines wait. */
  late?: Late;
}

/** The key by which `Sight` knows the chunk that starts at an index. */
export const keyOf = (offset: number): number => Math.floor(offset / CHUNK_LINES);

const textOfLine = (line: AnyLine = ""): string =>
  typeof line === "string" ? line : line[0]?.empty ? "" : textOf(line);

/** A line with its marks and properties, but no colours. One with ranges stays whole, since a link may have the focus. */
export function withoutColors(line: Line | string): Line {
  if (typeof line !== "string" && line.some((token) => token.ranges)) return line;
  const tokens = plainTokens(textOfLine(line));
  return typeof line === "string" ? tokens : Object.assign(tokens, { types: line.types, properties: line.properties });
}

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

function linePropsOf({ block, lines, offset, endsCode, late }: ChunkProps): LineProps[] {
  const all: LineProps[] = [];
  lines.forEach((given, at) => {
    if (given === undefined) return;
    const line = late || typeof given === "string" ? withoutColors(given) : given;
    all.push({ block, line, index: offset + at, isLast: endsCode && at === lines.length - 1 });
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

function waitingOf(chunk: ChunkProps, { control, allLines }: Late): Waiting {
  const { lines, offset } = chunk;
  return {
    control,
    count: lines.length,
    reveal(from, to) {
      const first = keyOf(from);
      control.show(Array.from({ length: keyOf(to - 1) - first + 1 }, (_, at) => keyOf(offset) + first + at));
    },
    draw: () =>
      linePropsOf({ ...chunk, late: undefined, lines: allLines().slice(offset, offset + lines.length) }).map((props) =>
        lineNode(props),
      ),
  };
}

export const isSameChunk = (old: ChunkProps, next: ChunkProps): boolean =>
  old.block === next.block &&
  old.endsCode === next.endsCode &&
  old.writesHtml === next.writesHtml &&
  old.late?.control === next.late?.control &&
  old.lines.length === next.lines.length &&
  old.lines.every((line, at) => line === next.lines[at]);

/** Up to CHUNK_LINES lines, each an element. While they wait they have no colours. */
export const Chunk = /* @__PURE__ */ memo(function Chunk(chunk: ChunkProps) {
  const ref = useWaiting(chunk.late && waitingOf(chunk, chunk.late));
  const props = chunk.block.part("chunk");
  const html = chunk.writesHtml && chunkHtml(chunk);
  return html ? (
    <span {...props} dangerouslySetInnerHTML={{ __html: html }} />
  ) : (
    <span {...props} ref={ref}>
      {chunkLines(chunk)}
    </span>
  );
}, isSameChunk);

/** Several chunks that wait, as one text. */
export const PlainRun = /* @__PURE__ */ memo(function PlainRun(run: ChunkProps): ReactElement {
  const { block, lines, offset, endsCode, late } = run;
  const ref = useWaiting(waitingOf(run, late as Late));
  const texts = lines.map(textOfLine);
  const first = (block.settings.startLine ?? 1) + offset;
  const props = plainProps(block, texts, { "data-first": first, "data-last": first + texts.length - 1 });
  return (
    <span {...block.part("plainLines", props)} ref={ref}>
      {texts.join("\n") + (endsCode ? "" : "\n")}
      {endsCode && texts.at(-1) === "" && <br />}
    </span>
  );
}, isSameChunk);
