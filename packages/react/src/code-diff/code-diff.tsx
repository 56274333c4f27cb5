import { forwardRef, type ForwardRefExoticComponent, type Ref, type RefAttributes } from "react";
import { splitProps } from "../code-block/split-props";
import type { Bind } from "../highlight/types";
import type { FileChange } from "./change";
import { DiffFile } from "./diff-file";
import { splitStyle } from "./file-style";
import { checkNotes, type Review, reviewOf } from "./review";
import { useSearchedLines } from "./searched-lines";
import type { DiffProps, DiffSettings } from "./types";
import { useFiles } from "./use-files";

const FOR_PROSE: DiffSettings = { language: "text", view: "unified", context: Infinity, copyButton: false };

function checkSettings({ view = "unified", context = 0 }: DiffSettings<string>): void {
  if (view !== "unified" && view !== "split") {
    throw new TypeError(`Tintline: view must be "unified" or "split", not ${view}.`);
  }
  if (context < 0 || Math.floor(context) !== context) {
    throw new RangeError(`Tintline: context must be a whole number from 0, or Infinity, not ${context}.`);
  }
}

export const createCodeDiff = <Name extends string = never>(
  bind: Bind,
): ForwardRefExoticComponent<DiffProps<Name> & RefAttributes<HTMLElement>> =>
  forwardRef<HTMLElement, DiffProps<Name>>(function CodeDiff(props, ref) {
    const { notes, hunkActions, ...blockProps } = props as DiffProps<string>;
    const [listing, frame, others] = splitProps(blockProps);
    const { before, after, patch, compareLineEndings, streaming, view, context, title, ...attributes } = others;
    const settings = { ...listing, ...frame, view, context, title };
    checkSettings(settings);
    checkNotes(notes);
    const files = useFiles({ before, after, patch, compareLineEndings, streaming });
    useSearchedLines(files, { before, after }, settings.plugins);
    const firstFile = files.find((file) => !file.isProse);
    const reviewFor = (file: FileChange): Review | undefined => {
      const name = file.name ?? (typeof title === "string" ? title : undefined);
      return reviewOf({ file, name, isFirst: file === firstFile, compareLineEndings }, { notes, hunkActions });
    };
    const shared = { bind, settings };
    if (typeof patch !== "string") {
      const file = files[0] as FileChange;
      return <DiffFile {...shared} file={file} review={reviewFor(file)} root={{ ...attributes, ref }} />;
    }
    const style = splitStyle(attributes.style);
    // Even one file has an element around it, so that a second can stream in without a new start.
    return (
      <div {...attributes} style={style.outer} ref={ref as Ref<HTMLDivElement>}>
        {files.map((file, at) => (
          <DiffFile
            key={at}
            {...shared}
            file={file}
            review={reviewFor(file)}
            root={{ style: style.file }}
            settings={{ ...settings, title: at === 0 && title, ...(file.isProse && FOR_PROSE) }}
          />
        ))}
      </div>
    );
  });
