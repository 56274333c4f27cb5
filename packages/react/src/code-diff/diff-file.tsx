import { hasLanguage, languageOfFile, numberDigits, withoutFinalBreak } from "@tintline/core/internal";
import { type ReactElement, type ReactNode, useMemo } from "react";
import { renderFrame, type Root } from "../code-block/frame";
import { useLook } from "../code-block/look";
import { SteadyCode } from "../code-block/steady-code";
import { keepText } from "../code-editor/keep-text";
import type { Bind } from "../highlight/types";
import { useLanguage } from "../highlight/use-language";
import type { FileChange } from "./change";
import { DiffHunk } from "./diff-hunk";
import { createDiffLook } from "./diff-look";
import { renderTitle } from "./file-title";
import type { View } from "./rows";
import { SplitView } from "./split-view";
import type { DiffSettings } from "./types";

interface Props {
  bind: Bind;
  settings: DiffSettings<string>;
  file: FileChange;
  /** How many lines the files before it have. */
  offset: number;
  root: Root;
  /** The new text, if it is known whole. */
  after?: string | null;
}

export const lineCountOf = ({ hunks }: FileChange): number => hunks.reduce((sum, { lines }) => sum + lines.length, 0);

/** Most patches come to numbers of three digits, and a gutter that grew as one streams in would move the code. */
const LEAST_LAST_NUMBER_IN_A_PATCH = 100;

function digitsIn({ hunks }: FileChange, lineNumbers: boolean): number {
  let last = 0;
  for (const { header, starts, before, after } of hunks) {
    if (!starts) continue;
    const least = header ? LEAST_LAST_NUMBER_IN_A_PATCH : 1;
    last = Math.max(last, least, starts[0] + before.length - 1, starts[1] + after.length - 1);
  }
  return numberDigits({ lineNumbers: lineNumbers && last > 0 }, last);
}

function languageFor({ bind, settings, file }: Props): DiffSettings["language"] {
  if (file.isProse) return "text";
  const { languages, builtInLanguages } = bind(settings);
  const isLanguage = (name: string): boolean => hasLanguage(name, languages) || hasLanguage(name, builtInLanguages);
  const name = file.name ?? settings.title;
  return settings.language ?? languageOfFile(typeof name === "string" ? name : "", isLanguage) ?? "text";
}

/** One file of a change, in the frame of a block. */
export function DiffFile(props: Props): ReactElement {
  const { bind, settings, file, root, after } = props;
  const { view, context = 3, lineNumbers = true, labels = {}, windowFrame, languageLabel, caption } = settings;
  const { hunks, isProse, status } = file;
  // One side of a new or a deleted file is empty.
  const isSplit = view === "split" && !isProse && status !== "newFile" && status !== "deletedFile";
  const options = bind({ ...settings, language: languageFor(props), wrap: settings.wrap || isSplit || isProse });
  const language = useLanguage(options);
  const block = useLook({ ...options, lineNumbers: false }, language, 0);
  const look = useMemo(() => createDiffLook(block), [block]);
  // The two sides must keep the lines that were compared.
  const plugins = useMemo(() => settings.plugins?.map(keepText), [settings.plugins]);
  const highlight = { language, languages: options.languages, plugins };
  const shared = {
    look,
    highlight,
    labels,
    digits: digitsIn(file, lineNumbers),
    context: isProse ? Infinity : context,
  };

  function renderHunks(view: View): ReactNode {
    let next = props.offset;
    return hunks.map((hunk, at) => {
      const offset = next;
      next += hunk.lines.length;
      return <DiffHunk key={at} {...shared} hunk={hunk} view={view} offset={offset} />;
    });
  }

  const isEmpty = hunks.every(({ header, lines, settled }) => !header && lines.length === 0 && settled === undefined);
  const notice = file.isBinary ? (labels.binaryFile ?? "Binary file") : (labels.noChanges ?? "No changed lines");
  const copyButton = settings.copyButton && !isProse && hunks.some((hunk) => hunk.after.length > 0);
  // A floating button would cover the first line, so it too gets a title bar.
  const hasTitle = Boolean(settings.title || file.name || (settings.copyButton && !isProse));
  const title = hasTitle && renderTitle(look, file, settings.title, labels);
  const frame = { title, windowFrame, languageLabel: !isProse && languageLabel, caption, copyButton, labels };
  const code = (
    <SteadyCode {...block.code}>
      {isEmpty && <span {...look.part(look.themed("line-number"), "code-diff-notice")}>{notice}</span>}
      {isSplit ? (
        <SplitView box={block.part({}, "code-chunk")} unified={renderHunks("unified")}>
          {renderHunks("split")}
        </SplitView>
      ) : (
        renderHunks("unified")
      )}
    </SteadyCode>
  );
  const pre = look.part(block.pre, "code-diff", hasTitle && "code-diff-titled");
  const newText = (): string => (after ? withoutFinalBreak(after) : hunks.flatMap((hunk) => hunk.after).join("\n"));
  return renderFrame({ ...block, pre }, frame, root, code, newText);
}
