import { languageOfFile, numberDigits, withoutUndefined } from "@tintline/core/internal";
import { type ReactElement, type ReactNode, useMemo } from "react";
import { renderFrame, type Root } from "../code-block/frame";
import { useLook } from "../code-block/look";
import { SteadyCode } from "../code-block/steady-code";
import { keepText } from "../code-editor/keep-text";
import type { Bind } from "../highlight/types";
import { useLanguage } from "../highlight/use-language";
import { codeOf, type FileChange, type Hunk } from "./change";
import { DiffHunk, renderBand } from "./diff-hunk";
import { createDiffLook } from "./diff-look";
import { renderTitle } from "./file-title";
import { LABELS } from "./labels";
import type { View } from "./rows";
import { SplitView } from "./split-view";
import type { DiffSettings } from "./types";

interface Props {
  bind: Bind;
  settings: DiffSettings<string>;
  file: FileChange;
  isFirstFrame: boolean;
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

/** One file of a change, in the frame of a block. */
export function DiffFile(props: Props): ReactElement {
  const { bind, settings, file, isFirstFrame, root = {} } = props;
  const { view, context = 3, lineNumbers = true } = settings;
  const { hunks } = file;
  const labels = { ...LABELS, ...withoutUndefined(settings.labels ?? {}) };
  // One side of a new or a deleted file is empty.
  const isSplit = view === "split" && !file.status;
  const options = bind({
    ...settings,
    language: languageFor(props),
    wrap: settings.wrap || isSplit,
    lineNumbers: false,
  });
  const language = useLanguage(options);
  const block = useLook(options, language, 0);
  const look = useMemo(() => createDiffLook(block), [block]);
  // The two sides must keep the lines that were compared.
  const plugins = useMemo(() => settings.plugins?.map(keepText), [settings.plugins]);
  const highlight = { language, languages: options.languages, plugins };
  const lastNumber = hunks.reduce(lastNumberOf, 0);
  const digits = numberDigits({ lineNumbers: lineNumbers && lastNumber > 0 }, lastNumber);
  const shared = { look, highlight, labels, digits, context, isFirstFrame };
  const renderHunks = (view: View): ReactNode =>
    hunks.map((hunk, at) => <DiffHunk key={at} {...shared} hunk={hunk} view={view} />);

  const isEmpty = hunks.every(({ header, lines, unsettled }) => !header && lines.length === 0 && !unsettled);
  const code = (
    <SteadyCode {...block.code}>
      {isEmpty && renderBand(look, file.isBinary ? labels.binaryFile : labels.noChanges)}
      {isSplit ? (
        <SplitView box={look.box} unified={renderHunks("unified")}>
          {renderHunks("split")}
        </SplitView>
      ) : (
        renderHunks("unified")
      )}
    </SteadyCode>
  );

  const newLines = hunks.flatMap((hunk) => hunk.after);
  const copyButton = settings.copyButton && newLines.length > 0;
  // A floating button would cover the first line, so it too gets a title bar.
  const title = (settings.title || file.name || settings.copyButton) && renderTitle(look, file, settings.title, labels);
  const frame = { ...settings, copyButton, title };
  const pre = look.part(block.pre, "code-diff");
  return renderFrame({ ...block, pre }, frame, root, code, () => codeOf(newLines));
}
