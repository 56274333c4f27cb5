// The default entry under the export condition `react-server`.
export * from "../bindings/universal";
export { CodeEditor } from "./lazy-editors";
