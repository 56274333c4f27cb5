import type { Language, Line } from "@tintline/core";
import { type Block, canResume, createPipeline, diffParts, plainText, withPlace } from "@tintline/core/internal";
import { memo, type ReactElement, useMemo } from "react";
import { isServerComponent } from "../highlight/server-component";
import type { HighlightSettings } from "../highlight/types";
import { useLines } from "../highlight/use-lines";
import { type Sight, useSight, useTokenizingAhead } from "../sight/use-sight";
import { codeOf, type Hunk, type Side } from "./change";
import type { RowSettings } from "./diff-rows";
import { DiffStretch } from "./diff-stretch";
import { hasReview } from "./review";
import { type Row, rowsOf, type Stretch, stretchesOf } from "./rows";
import { sameBy } from "./same-props";
import { startOf } from "./searched-lines";

const CHUNK_ROWS = 32;

/** Where nothing can be measured, as on a server, so many rows are drawn in full. Later ones wait until they are near. */
const UNMEASURED_ROWS = 1000;

/** There, a hunk of up to this many lines has its folded lines drawn in full too. */
const SMALL_HUNK_LINES = 200;

export interface HunkProps extends Pick<RowSettings, "block" | "view" | "digits" | "labels" | "review"> {
  hunk: Hunk;
  highlight: HighlightSettings & { language: Language };
  /** In a patch. */
  fileName?: string;
  context: number;
  eager?: boolean;
}

/** Rows that get their colours together. */
interface Chunk {
  /** Tells it from the hunk's others. */
  key: number;
  rows: Row[];
  waits: boolean;
}

function chunksOf({ hunk, view, review, eager }: HunkProps, stretches: Stretch[], sight: Sight): Chunk[][] {
  // A server component's rows cannot be drawn later.
  const drawsAll = eager || isServerComponent();
  let drawnRows = hunk.offset;
  return stretches.map(({ start, lines, folds }) => {
    const all = rowsOf(hunk, lines, view);
    const isWanted = !sight.isLate && (!folds || hunk.lines.length <= SMALL_HUNK_LINES);
    const chunks: Chunk[] = [];
    for (let at = 0; at < all.length; at += CHUNK_ROWS) {
      const rows = all.slice(at, at + CHUNK_ROWS);
      const key = start < 0 ? start - at : start + at;
      const isDrawn = drawsAll || (isWanted && drawnRows < UNMEASURED_ROWS) || hasReview(rows, review);
      if (isDrawn) drawnRows += rows.length;
      chunks.push({ key, rows, waits: !isDrawn && !sight.shown.has(key) });
    }
    return chunks;
  });
}

/** How many lines of each side the chunks with colours need. No line's index on its side is above its chunk's end. */
const reachOf = (chunks: Chunk[], { ahead }: Sight): number =>
  chunks.reduce(
    (reach, { key, rows, waits }) => (waits ? reach : Math.max(reach, key < 0 ? Infinity : key + rows.length)),
    ahead,
  );

/** The tokens of one side as far as `reach`, and a function that gives them all. */
function useTokens({ hunk, highlight, fileName: file }: HunkProps, side: Side, reach: number): [Line[], () => Line[]] {
  const { language, languages } = highlight;
  const startLine = startOf(hunk, side);
  const plugins = useMemo(
    () => withPlace(highlight.plugins, { startLine, side, file }),
    [highlight.plugins, startLine, side, file],
  );
  const isCut = reach < hunk[side].length && !plugins?.length && (reach === 0 || canResume(language));
  const code = codeOf(isCut ? hunk[side].slice(0, reach) : hunk[side]);
  const { lines } = useLines({ code, language: isCut && reach === 0 ? plainText : language, languages, plugins });
  let all = isCut ? undefined : lines;
  return [lines, () => (all ??= createPipeline()(codeOf(hunk[side]), language, languages))];
}

export const renderBand = (block: Block, text: string): ReactElement => (
  <span {...block.partsOf(diffParts)("hunkHeader")}>{text}</span>
);

/** The rows and folds of one hunk. Each of its sides is tokenized as one text. */
function HunkRows(props: HunkProps): ReactElement {
  const { hunk, block, view, digits, labels, review, context } = props;
  const sight = useSight();
  const stretches = stretchesOf(hunk, context, review?.notes);
  const chunks = chunksOf(props, stretches, sight);
  const reach = sight.isLate ? reachOf(chunks.flat(), sight) : Infinity;
  const [before, allBefore] = useTokens(props, "before", reach);
  const [after, allAfter] = useTokens(props, "after", reach);
  useTokenizingAhead(sight, reach < hunk.lines.length ? hunk.lines.length : 0);
  const settings: RowSettings = { hunk, block, view, digits, labels, review, tokens: { before, after } };
  const allTokens = (): RowSettings["tokens"] => ({ before: allBefore(), after: allAfter() });

  function renderStretch({ start, lines, folds }: Stretch, index: number): ReactElement {
    const content = (chunks[index] as Chunk[]).map(({ key, rows, waits }) => ({
      key,
      props: { settings, rows, late: waits ? { control: sight.control, key, allTokens } : undefined },
    }));
    return (
      <DiffStretch
        key={start}
        block={block}
        chunks={content}
        lineCount={lines.length}
        isFolded={folds !== undefined}
        foldLabel={folds && labels[folds]}
      />
    );
  }

  return (
    <>
      {hunk.header && renderBand(block, hunk.header)}
      {stretches.map(renderStretch)}
    </>
  );
}

export const DiffHunk = /* @__PURE__ */ memo(HunkRows, /* @__PURE__ */ sameBy("hunk"));
