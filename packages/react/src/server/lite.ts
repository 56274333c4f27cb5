// The lite entry under the export condition `react-server`.
export * from "../bindings/universal-lite";
export { LiteCodeEditor as CodeEditor } from "./lazy-editors";
