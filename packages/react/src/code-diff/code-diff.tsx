import { forwardRef, type ForwardRefExoticComponent, type Ref, type RefAttributes } from "react";
import { splitProps } from "../code-block/split-props";
import type { Bind } from "../highlight/types";
import type { FileChange } from "./change";
import { DiffFile, lineCountOf } from "./diff-file";
import type { DiffProps, DiffSettings } from "./types";
import { useFiles } from "./use-files";

const NO_FILES: FileChange[] = [{ hunks: [] }];

function checkSettings({ view = "unified", context = 0 }: DiffSettings<string>): void {
  if (view !== "unified" && view !== "split") {
    throw new TypeError(`Tintline: view must be "unified" or "split", not ${JSON.stringify(view)}.`);
  }
  if (context !== Infinity && !(Number.isInteger(context) && context >= 0)) {
    throw new RangeError(`Tintline: context must be a whole number from 0, or Infinity, not ${String(context)}.`);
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
    const found = useFiles({ before, after, patch, compareLineEndings, streaming });
    const files = found.length > 0 ? found : NO_FILES;
    if (typeof patch !== "string") {
      const root = { ...attributes, ref };
      return (
        <DiffFile bind={bind} settings={settings} file={files[0] as FileChange} offset={0} root={root} after={after} />
      );
    }

    const titled = Math.max(
      0,
      files.findIndex(({ isProse }) => !isProse),
    );
    let next = 0;
    // Even one file has an element around it, so that a second can stream in without a new start.
    return (
      <div {...attributes} ref={ref as Ref<HTMLDivElement>}>
        {files.map((file, at) => {
          const offset = next;
          next += lineCountOf(file);
          const caption = at === files.length - 1 ? frame.caption : undefined;
          const own = { ...settings, caption, title: at === titled ? title : undefined };
          return <DiffFile key={at} bind={bind} settings={own} file={file} offset={offset} root={{}} />;
        })}
      </div>
    );
  });
