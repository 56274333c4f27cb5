import { type Block, codeProps, drawFold } from "@tintline/core/internal";
import { Fragment, memo, type ReactElement } from "react";
import {
  type AnyLine,
  Chunk,
  CHUNK_LINES,
  type ChunkProps,
  isSameChunk,
  keyOf,
  PlainRun,
  withoutColors,
} from "./chunk";
import { SteadyCode } from "./steady-code";
import { drawElement } from "./to-react";
import type { Labels } from "./types";
import type { Listing } from "./use-listing";

/** An append costs React a glance at each group, at each chunk of the last group, and at each line of the last chunk. */
const GROUP_LINES = 256;

interface GroupProps extends ChunkProps {
  /** A bit for each chunk that waits for its colours, the first chunk lowest. */
  waitingBits: number;
}

const sliceOf = (whole: ChunkProps, from: number, to: number): ChunkProps => ({
  block: whole.block,
  lines: whole.lines.slice(from, to),
  offset: whole.offset + from,
  endsCode: whole.endsCode && to >= whole.lines.length,
  writesHtml: whole.writesHtml,
});

/** A note may hold the app's elements, with their state and their own height. */
const hasNote = (line: AnyLine): boolean => typeof line === "object" && Boolean(line.properties?.note);

/** An app may look for such a line's element, or link to it. */
const isMarked = (line: AnyLine): boolean =>
  typeof line === "object" && (line.types !== undefined || line.some((token) => token.ranges));

/** Only as elements do wrapped lines, or lines with an app's class, have the height that they will keep. */
const needsElements = ({ settings }: Block, lines: AnyLine[]): boolean =>
  Boolean(settings.wrap || settings.classNames?.line) || lines.some(isMarked);

function renderChunks(group: GroupProps): ReactElement[] {
  const { block, lines, waitingBits, late } = group;
  const elements: ReactElement[] = [];
  let runStart = 0;
  function endRun(end: number): void {
    if (end > runStart)
      elements.push(<PlainRun key={`plain ${runStart}`} {...sliceOf(group, runStart, end)} late={late} />);
    runStart = end + CHUNK_LINES;
  }
  for (let at = 0; at < lines.length; at += CHUNK_LINES) {
    const chunk = sliceOf(group, at, at + CHUNK_LINES);
    const waits = (waitingBits >> (at / CHUNK_LINES)) & 1 && !chunk.lines.some(hasNote);
    if (waits && !needsElements(block, chunk.lines)) continue;
    endRun(at);
    elements.push(<Chunk key={at} {...chunk} late={waits ? late : undefined} />);
  }
  endRun(lines.length);
  return elements;
}

const Group = /* @__PURE__ */ memo(
  function Group(group: GroupProps) {
    // Most blocks have one group, which needs no element.
    return group.offset === 0 ? renderChunks(group) : <span {...group.block.part("chunk")}>{renderChunks(group)}</span>;
  },
  (old, next) => old.waitingBits === next.waitingBits && isSameChunk(old, next),
);

function waitingBitsOf({ lines, offset }: ChunkProps, shown: ReadonlySet<number>): number {
  let bits = 0;
  for (let at = 0; at < lines.length; at += CHUNK_LINES) {
    if (!shown.has(keyOf(offset + at))) bits |= 1 << (at / CHUNK_LINES);
  }
  return bits;
}

function renderGroups(
  { block, lines, writesHtml, sight, allLines }: Listing,
  start: number,
  end: number,
): ReactElement[] {
  const whole = { block, lines, offset: 0, endsCode: true, writesHtml };
  const late = { control: sight.control, allLines };
  const groups: ReactElement[] = [];
  for (let at = start; at < end; at += GROUP_LINES) {
    const group = sliceOf(whole, at, Math.min(at + GROUP_LINES, end));
    const waitingBits = sight.isLate ? waitingBitsOf(group, sight.shown) : 0;
    groups.push(<Group key={at} {...group} waitingBits={waitingBits} late={waitingBits ? late : undefined} />);
  }
  return groups;
}

/** The `code` element with all the lines, of which only those that changed render again. */
export function renderCode(listing: Listing, hasFloatingButton: boolean, labels?: Labels): ReactElement {
  const { block, lines, stretches } = listing;
  const children = stretches.map(({ start, end, isFolded }) => {
    const groups = renderGroups(listing, start, end);
    return (
      <Fragment key={start}>{isFolded ? drawFold(drawElement, block, end - start, groups, labels) : groups}</Fragment>
    );
  });
  const besideButton = hasFloatingButton ? withoutColors(lines[0] ?? "") : undefined;
  return <SteadyCode {...codeProps(block, besideButton)}>{children}</SteadyCode>;
}
