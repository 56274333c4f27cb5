export * from "../bindings/universal-lite";
export { CodeEditor, type CodeEditorProps } from "../bindings/code-editor-lite";
