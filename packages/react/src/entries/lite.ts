export * from "./universal-lite";
export { CodeEditor, type CodeEditorProps } from "./code-editor-lite";
