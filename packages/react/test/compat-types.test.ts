import path from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

const root = path.join(import.meta.dirname, "../../..");
const file = path.join(import.meta.dirname, "compat-program.tsx");
const { config } = ts.readConfigFile(path.join(root, "tsconfig.base.json"), ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);

function compile(paths) {
  const program = ts.createProgram([file], { ...options, types: [], paths: { ...options.paths, ...paths } });
  const source = program.getSourceFile(file);
  const checker = program.getTypeChecker();
  const library = checker.getSymbolAtLocation(source.statements.find(ts.isImportDeclaration).moduleSpecifier);
  return {
    file: library.valueDeclaration.getSourceFile().fileName,
    errors: program
      .getSemanticDiagnostics(source)
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n")),
    exports: checker
      .getExportsOfModule(library)
      .map(({ name }) => name)
      .sort(),
  };
}

test("a program typed against the original compiles against compat, which adds only the names of version 1", () => {
  // The original's types name the global JSX namespace, which React 19 no longer has. That only makes them laxer.
  const original = compile({});
  const compat = compile({ "prism-react-renderer": ["./packages/react/src/entries/compat.ts"] });
  expect(compat.file).toMatch(/compat\.ts$/);
  expect(original.errors).toEqual([]);
  expect(compat.errors).toEqual([]);
  expect(compat.exports).toEqual([...original.exports, "DefaultProps", "default", "defaultProps"].sort());
});
