import { forwardRef, type ForwardRefExoticComponent, type Ref, type RefAttributes } from "react";
import { splitProps } from "../code-block/split-props";
import type { Bind } from "../highlight/types";
import type { FileChange } from "./change";
import { DiffFile } from "./diff-file";
import { splitStyle } from "./file-style";
import type { DiffProps, DiffSettings } from "./types";
import { useFiles } from "./use-files";
import { useFirstFrame } from "./use-first-frame";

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
    const [listing, frame, others] = splitProps(props as DiffProps<string>);
    const { before, after, patch, compareLineEndings, streaming, view, context, title, ...attributes } = others;
    const settings = { ...listing, ...frame, view, context, title };
    checkSettings(settings);
    const files = useFiles({ before, after, patch, compareLineEndings, streaming });
    const shared = { bind, settings, isFirstFrame: useFirstFrame(files) };
    if (typeof patch !== "string") {
      return <DiffFile {...shared} file={files[0] as FileChange} root={{ ...attributes, ref }} />;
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
            root={{ style: style.file }}
            settings={{ ...settings, title: at === 0 && title, ...(file.isProse && FOR_PROSE) }}
          />
        ))}
      </div>
    );
  });
