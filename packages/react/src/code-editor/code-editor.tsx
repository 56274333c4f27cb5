import type { Properties } from "@tintline/core";
import { codeProps, mergeProperties, numberDigits, unframedProps } from "@tintline/core/internal";
import * as React from "react";
import { keepText } from "../code-block/keep-text";
import { splitProps } from "../code-block/split-props";
import { useBlock } from "../code-block/use-block";
import { usePlugins } from "../code-block/use-listing";
import type { Bind } from "../highlight/types";
import { useLanguage } from "../highlight/use-language";
import { useLines } from "../highlight/use-lines";
import { editorPartsOf } from "./editor-block";
import { EditorText } from "./editor-text";
import type { CodeEditorProps } from "./types";
import { useAdoptedStyle } from "./use-adopted-style";
import { useCaretInSight } from "./use-caret-in-sight";
import { useComposition } from "./use-composition";
import { useEditing } from "./use-editing";
import { useUndoByRun } from "./use-undo-by-run";
import { useUnevenFaces } from "./use-uneven-faces";
import { useValue } from "./use-value";

const FOR_CODE = {
  autoCapitalize: "off",
  autoComplete: "off",
  autoCorrect: "off",
  spellCheck: false,
  "data-gramm": false,
};

const WAY_OUT = "Tab indents. Press Escape and then Tab to move on.";

export const createCodeEditor = <Name extends string = never>(
  bind: Bind,
): React.ForwardRefExoticComponent<CodeEditorProps<Name> & React.RefAttributes<HTMLTextAreaElement>> =>
  React.forwardRef<HTMLTextAreaElement, CodeEditorProps<Name>>(function CodeEditor(props, forwardedRef) {
    const [given, , others] = splitProps(props as CodeEditorProps<string>);
    const options = bind(given);
    const { value, defaultValue = "", onValueChange, className, style, hidden, ...notBox } = others;
    const { insertSpaces = true, onEnterEditMode, onExitEditMode, ...attributes } = notBox;
    const { tabSize = 2, lineNumbers, wrap, languages, classPrefix = "" } = options;
    if (!Number.isSafeInteger(tabSize) || tabSize < 1) {
      throw new RangeError(`Tintline: tabSize must be a whole number from 1, not ${String(tabSize)}.`);
    }

    const ref = React.useRef<HTMLTextAreaElement>(null);
    React.useImperativeHandle(forwardedRef, () => ref.current as HTMLTextAreaElement, []);
    const [code, setCode] = useValue(ref, value ?? options.code ?? undefined, defaultValue);
    const { mode, handlers, onBoxPress } = useEditing(ref, attributes, {
      tabSize,
      insertSpaces,
      onEnterEditMode,
      onExitEditMode,
    });
    useUndoByRun(ref);
    useCaretInSight(ref, classPrefix);
    useComposition(ref, classPrefix);
    useAdoptedStyle(ref, classPrefix);
    const hasUnevenFaces = useUnevenFaces(ref);

    const language = useLanguage(options);
    const givenPlugins = usePlugins(options);
    const plugins = React.useMemo(() => givenPlugins?.map(keepText), [givenPlugins]);
    const { lines } = useLines({ code, language, languages, plugins });
    // One element holds all the numbers, so it could not paint each line's background over the code.
    const layout = { ...options, tabSize, style, unpinsGutter: true };
    const block = useBlock(layout, language, numberDigits(options, lines.length));
    const part = editorPartsOf(block);

    const { disabled, readOnly, placeholder } = attributes;
    const wrapped = { "data-wrap": wrap ? "" : undefined };
    // The textarea is the stop for Tab.
    const state = part("editor", {
      "data-disabled": disabled ? "" : undefined,
      hidden: hidden || undefined,
      tabIndex: undefined,
    });
    const box = mode === "resting" ? mergeProperties(state, part("editorResting")) : state;
    const root = unframedProps(block, mergeProperties(box, { className, style } as Properties));
    return (
      <pre {...root} onMouseDown={onBoxPress}>
        <code
          {...mergeProperties(codeProps(block), part("editorSheet", wrapped))}
          data-one-face={hasUnevenFaces ? "" : undefined}
        >
          <EditorText {...{ block, lines, lineNumbers, wrap }} placeholder={code ? undefined : placeholder} />
          <textarea
            {...FOR_CODE}
            aria-description={readOnly ? undefined : WAY_OUT}
            {...attributes}
            {...handlers}
            {...part("textarea", wrapped)}
            ref={ref}
            value={code}
            onChange={(event) => {
              setCode(event.target.value);
              onValueChange?.(event.target.value);
              attributes.onChange?.(event);
            }}
          />
        </code>
      </pre>
    );
  });
