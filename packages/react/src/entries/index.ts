export * from "../bindings/universal";
export { CodeEditor, type CodeEditorProps } from "../bindings/code-editor";
