import type { Line } from "@tintline/core";
import { type Block, diffParts, drawFold, withPlace } from "@tintline/core/internal";
import { Fragment, memo, type ReactElement, type ReactNode, useMemo } from "react";
import { drawElement } from "../code-block/to-react";
import { isServerComponent } from "../highlight/server-component";
import type { HighlightSettings } from "../highlight/types";
import { useLines } from "../highlight/use-lines";
import { codeOf, type Hunk, type Side } from "./change";
import { DiffRows, type RowSettings } from "./diff-rows";
import { hasReview } from "./review";
import { reachOf, rowsOf, type Stretch, stretchesOf } from "./rows";
import { sameBy } from "./same-props";
import { startOf } from "./searched-lines";
import { WhenNear } from "./when-near";

const CHUNK_ROWS = 64;

/** About a screenful, which a browser paints before the rest is tokenized. */
const FIRST_FRAME_ROWS = 50;

/** So many rows of a change are drawn in full at once. Later ones are plain until the reader comes near them. */
const EAGER_ROWS = 1000;

/** A hunk of up to this many lines has its folded lines drawn in full too. */
const SMALL_HUNK_LINES = 200;

export interface HunkProps extends Pick<RowSettings, "block" | "view" | "digits" | "labels" | "review"> {
  hunk: Hunk;
  highlight: HighlightSettings;
  /** In a patch. */
  fileName?: string;
  context: number;
  isFirstFrame: boolean;
}

function useTokens({ hunk, highlight, fileName: file }: HunkProps, side: Side, reach: number): Line[] {
  const startLine = startOf(hunk, side);
  const plugins = useMemo(
    () => withPlace(highlight.plugins, { startLine, side, file }),
    [highlight.plugins, startLine, side, file],
  );
  return useLines({ ...highlight, plugins, code: codeOf(hunk[side].slice(0, reach)) }).lines;
}

export const renderBand = (block: Block, text: string): ReactElement => (
  <span {...block.partsOf(diffParts)("hunkHeader")}>{text}</span>
);

/** The rows and folds of one hunk. Each of its sides is tokenized as one text. */
function HunkRows(props: HunkProps): ReactElement {
  const { hunk, block, view, digits, labels, review, context, isFirstFrame } = props;
  const stretches = stretchesOf(hunk, context, review?.notes);
  const reach = isFirstFrame ? reachOf(stretches, Math.max(FIRST_FRAME_ROWS - hunk.offset, 0)) : Infinity;
  const before = useTokens(props, "before", reach);
  const after = useTokens(props, "after", reach);
  const settings: RowSettings = { hunk, block, view, digits, labels, review, tokens: { before, after } };
  let drawnRows = hunk.offset;

  function renderChunks({ start: first, lines, folds }: Stretch): ReactNode[] {
    const rows = rowsOf(hunk, lines, view).slice(0, reach - first);
    const isWanted = !folds || hunk.lines.length <= SMALL_HUNK_LINES;
    const chunks: ReactNode[] = [];
    for (let start = 0; start < rows.length; start += CHUNK_ROWS) {
      const own = rows.slice(start, start + CHUNK_ROWS);
      const full = <DiffRows key={start} settings={settings} rows={own} />;
      const isEager = (isWanted && drawnRows < EAGER_ROWS) || hasReview(own, review);
      if (isEager) drawnRows += own.length;
      chunks.push(
        // A server component's rows cannot be drawn later.
        isServerComponent() ? (
          full
        ) : (
          <WhenNear
            key={start}
            isEager={isEager}
            opensFold={folds !== undefined && start === 0}
            box={block.part("chunk")}
            standIn={<DiffRows settings={settings} rows={own} isRough />}
          >
            {full}
          </WhenNear>
        ),
      );
    }
    return chunks;
  }

  function renderStretch(stretch: Stretch): ReactElement {
    const { start, lines, folds } = stretch;
    const chunks = renderChunks(stretch);
    return (
      <Fragment key={start}>
        {folds ? drawFold(drawElement, block, lines.length, chunks, { collapsed: labels[folds] }) : chunks}
      </Fragment>
    );
  }

  return (
    <>
      {hunk.header && renderBand(block, hunk.header)}
      {stretches.filter(({ start }) => start < reach).map(renderStretch)}
    </>
  );
}

export const DiffHunk = /* @__PURE__ */ memo(HunkRows, /* @__PURE__ */ sameBy("hunk"));
