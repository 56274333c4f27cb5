export * from "./universal";
export { CodeEditor, type CodeEditorProps } from "./code-editor";
