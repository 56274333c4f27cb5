"use client";
import type { ThemeName } from "@tintline/themes";
import { createCodeEditor } from "../code-editor/code-editor";
import type * as editor from "../code-editor/types";
import { withBlockBuiltIns } from "./block-built-ins";

/** The props of `CodeEditor`. */
export type CodeEditorProps = editor.CodeEditorProps<ThemeName>;

/** A textarea over highlighted code. It is a client component, and its `ref` is the textarea. */
export const CodeEditor = /* @__PURE__ */ createCodeEditor<ThemeName>(withBlockBuiltIns);
