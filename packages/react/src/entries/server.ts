// The default entry under the export condition `react-server`.
export * from "./universal";
export { CodeEditor } from "./lazy-editors";
