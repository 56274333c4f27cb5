import { type Block, codeProps, languageOfFile, numberDigits, withoutUndefined } from "@tintline/core/internal";
import { memo, type ReactElement, type ReactNode, useMemo } from "react";
import { renderFrame, type Root } from "../code-block/frame";
import type { Frame } from "../code-block/header";
import { keepText } from "../code-block/keep-text";
import { SteadyCode } from "../code-block/steady-code";
import { useBlock } from "../code-block/use-block";
import type { Bind } from "../highlight/types";
import { useLanguage } from "../highlight/use-language";
import { codeOf, type FileChange, type Hunk } from "./change";
import { DiffHunk, renderBand } from "./diff-hunk";
import { countLines, pathOf, renderCounts, renderTitle } from "./file-title";
import { type AllLabels, LABELS } from "./labels";
import type { Review } from "./review";
import type { View } from "./rows";
import { sameBy } from "./same-props";
import { SplitView } from "./split-view";
import type { DiffSettings } from "./types";

interface Props {
  bind: Bind;
  settings: DiffSettings<string>;
  file: FileChange;
  review?: Review;
  root?: Root;
}

/** Most patches come to numbers of three digits, and a gutter that grew as one streams in would move the code. */
const LEAST_LAST_NUMBER_IN_A_PATCH = 100;

const lastNumberOf = (most: number, { header, starts, before, after }: Hunk): number =>
  starts
    ? Math.max(
        most,
        header ? LEAST_LAST_NUMBER_IN_A_PATCH : 1,
        starts.before + before.length - 1,
        starts.after + after.length - 1,
      )
    : most;

function languageFor({ bind, settings, file }: Props): DiffSettings["language"] {
  const { languages, builtInLanguages } = bind(settings);
  const name = file.name ?? (typeof settings.title === "string" ? settings.title : "");
  return settings.language ?? languageOfFile(name, languages) ?? languageOfFile(name, builtInLanguages) ?? "text";
}

function frameOf(block: Block, file: FileChange, settings: DiffSettings<string>, labels: AllLabels): Frame {
  const newSides = file.hunks.map((hunk) => hunk.after).filter((lines) => lines.length > 0);
  const code = newSides.map(codeOf).join("\n");
  const [added, removed] = [countLines(file, "inserted"), countLines(file, "deleted")];
  // The button stands in a header even with no title, beside the counts.
  const hasTitle = Boolean(settings.title || file.name || settings.copyButton);
  return {
    ...settings,
    copyButton: newSides.length > 0 && settings.copyButton,
    title: hasTitle && renderTitle(block, file, settings.title, labels),
    details: hasTitle && renderCounts(block, added, removed),
    headerProps: { title: settings.title || pathOf(file), added, removed },
    code,
    copyText: () => code,
  };
}

/** One file of a change, in the frame of a block. */
function FileFrame(props: Props): ReactElement {
  const { bind, settings, file, review, root = {} } = props;
  const { view, context = 3, lineNumbers = true, eager } = settings;
  const { hunks } = file;
  const labels = useMemo(() => ({ ...LABELS, ...withoutUndefined(settings.labels ?? {}) }), [settings.labels]);
  // One side of a new or a deleted file is empty.
  const isSplit = view === "split" && !file.status;
  const options = bind({
    ...settings,
    language: languageFor(props),
    wrap: settings.wrap || isSplit,
    style: root.style,
  });
  const language = useLanguage(options);
  // The two sides must keep the lines that were compared.
  const plugins = useMemo(() => settings.plugins?.map(keepText), [settings.plugins]);
  const highlight = { language, languages: options.languages, plugins };
  const lastNumber = hunks.reduce(lastNumberOf, 0);
  const digits = numberDigits({ lineNumbers: lineNumbers && lastNumber > 0 }, lastNumber);
  // The unified view has both numbers in its gutter, with a blank between them.
  const blocks = {
    unified: useBlock(options, language, digits && 2 * digits + 1),
    split: useBlock(options, language, digits),
  };
  const block = blocks[isSplit ? "split" : "unified"];
  const shared = { highlight, fileName: file.name, review, labels, digits, context, eager };
  const renderHunks = (view: View): ReactNode =>
    hunks.map((hunk, at) => <DiffHunk key={at} {...shared} block={blocks[view]} hunk={hunk} view={view} />);

  const isEmpty = hunks.every(({ header, lines, unsettled }) => !header && lines.length === 0 && !unsettled);
  const code = (
    <SteadyCode {...codeProps(block)}>
      {isEmpty && renderBand(block, file.isBinary ? labels.binaryFile : labels.noChanges)}
      {isSplit ? (
        <SplitView
          box={block.part("chunk")}
          unified={
            <span {...block.part("chunk", { "data-digits": blocks.unified.settings.digits || undefined })}>
              {renderHunks("unified")}
            </span>
          }
        >
          {renderHunks("split")}
        </SplitView>
      ) : (
        renderHunks("unified")
      )}
    </SteadyCode>
  );

  return renderFrame(block, frameOf(block, file, settings, labels), { "data-file": file.name, ...root } as Root, code);
}

export const DiffFile = /* @__PURE__ */ memo(FileFrame, /* @__PURE__ */ sameBy("file"));
