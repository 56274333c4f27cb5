"use client";
import { createCodeEditor } from "../code-editor/code-editor";
import { asGiven } from "./as-given";

export type { CodeEditorProps } from "../code-editor/types";

/** A textarea over highlighted code. It is a client component, and its `ref` is the textarea. */
export const CodeEditor = /* @__PURE__ */ createCodeEditor(asGiven);
