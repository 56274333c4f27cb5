import { mergeProperties } from "@tintline/core/internal";
import * as React from "react";
import { splitProps } from "../code-block/split-props";
import { usePlugins } from "../code-block/use-listing";
import type { BuiltIns } from "../highlight/types";
import { useLanguage } from "../highlight/use-language";
import { useLines } from "../highlight/use-lines";
import { useEditorLook } from "./editor-look";
import { EditorText } from "./editor-text";
import { keepText } from "./keep-text";
import type { CodeEditorProps } from "./types";
import { useEditing } from "./use-editing";
import { useValue } from "./use-value";

const FOR_CODE = {
  autoCapitalize: "off",
  autoComplete: "off",
  autoCorrect: "off",
  spellCheck: false,
  "data-gramm": false,
};

const WAY_OUT = "Tab indents. Press Escape and then Tab to move on.";

/** The textarea may scroll to the caret before the text under it has grown. The box must scroll in its place. */
function passScrollOn(textarea: HTMLTextAreaElement): void {
  const { scrollLeft, scrollTop } = textarea;
  if (!scrollLeft && !scrollTop) return;
  textarea.scrollTo(0, 0);
  textarea.closest("pre")?.scrollBy(scrollLeft, scrollTop);
}

/** A press on the padding or the gutter focuses the textarea, which covers only the text. */
function focusFromEdge(event: React.MouseEvent, textarea: HTMLTextAreaElement | null): void {
  if (event.target === textarea) return;
  event.preventDefault();
  textarea?.focus({ preventScroll: true });
}

export const createCodeEditor = <Name extends string = never>(
  builtIns: BuiltIns,
): React.ForwardRefExoticComponent<CodeEditorProps<Name> & React.RefAttributes<HTMLTextAreaElement>> =>
  React.forwardRef<HTMLTextAreaElement, CodeEditorProps<Name>>(function CodeEditor(props, forwardedRef) {
    const [options, , others] = splitProps(props as CodeEditorProps<string>);
    const { value, defaultValue = "", onValueChange, className, style, hidden, ...notBox } = others;
    const { insertSpaces = true, onEnterEditMode, onExitEditMode, ...attributes } = notBox;
    const { tabSize = 2, lineNumbers, wrap, languages } = options;
    if (!Number.isSafeInteger(tabSize) || tabSize < 1) {
      throw new RangeError(`Tintline: tabSize must be a whole number from 1, not ${String(tabSize)}.`);
    }

    const ref = React.useRef<HTMLTextAreaElement>(null);
    React.useImperativeHandle(forwardedRef, () => ref.current as HTMLTextAreaElement, []);
    const [code, setCode] = useValue(ref, value ?? options.code ?? undefined, defaultValue);
    const [mode, handlers] = useEditing(ref, attributes, { tabSize, insertSpaces, onEnterEditMode, onExitEditMode });

    const language = useLanguage(options, builtIns);
    const givenPlugins = usePlugins(options);
    const plugins = React.useMemo(() => givenPlugins?.map(keepText), [givenPlugins]);
    const { lines } = useLines({ code, language, languages, plugins, theme: null }, builtIns);
    const look = useEditorLook({ ...options, tabSize }, builtIns, language, lines.length);

    const { disabled, readOnly, placeholder } = attributes;
    const box = look.part(
      look.pre,
      "code-editor",
      mode === "resting" && "code-editor-resting",
      disabled && "code-editor-disabled",
      hidden && "code-editor-hidden",
    );
    return (
      <pre
        {...mergeProperties(box, { className, style })}
        hidden={hidden}
        onMouseDown={(event) => focusFromEdge(event, ref.current)}
      >
        <code {...look.part(look.code, "code-editor-sheet", wrap && "code-editor-sheet-wrapped")}>
          <EditorText {...{ look, lines, lineNumbers, wrap }} placeholder={code ? undefined : placeholder} />
          <textarea
            {...FOR_CODE}
            aria-description={readOnly ? undefined : WAY_OUT}
            {...attributes}
            {...handlers}
            {...look.part({}, "code-editor-input", !wrap && "code-editor-input-unwrapped")}
            ref={ref}
            value={code}
            onChange={(event) => {
              setCode(event.target.value);
              onValueChange?.(event.target.value);
              attributes.onChange?.(event);
            }}
            onScroll={(event) => {
              passScrollOn(event.currentTarget);
              attributes.onScroll?.(event);
            }}
          />
        </code>
      </pre>
    );
  });
