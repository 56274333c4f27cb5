import { CodeEditor } from "@tintline/react";
import Prism from "prismjs";
import { createElement, type ReactElement, useState } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import SimpleEditor from "react-simple-code-editor";

const highlight = (code: string): string => Prism.highlight(code, Prism.languages.javascript ?? {}, "javascript");

function Editor({ subject, code }: { subject: string; code: string }): ReactElement {
  const [value, onValueChange] = useState(code);
  const style = { font: "14px/1.5 monospace" };
  if (subject === "CodeEditor") return createElement(CodeEditor, { value, onValueChange, style, language: "js" });
  if (subject === "textarea") {
    const rows = code.split("\n").length;
    return createElement("textarea", { defaultValue: code, rows, cols: 120, style, spellCheck: false });
  }
  // The package is CommonJS, and its default export is a field of the module.
  const { default: Simple = SimpleEditor } = SimpleEditor as { default?: typeof SimpleEditor };
  return createElement(Simple, { value, onValueChange, highlight, style });
}

/** Shows an editor, with the caret at the end of a line in the middle of the code. */
export function open(subject: string, code: string): void {
  const root = createRoot(document.body.appendChild(document.createElement("div")));
  flushSync(() => root.render(createElement(Editor, { subject, code })));
  const textarea = document.querySelector("textarea") as HTMLTextAreaElement;
  const caret = code.indexOf(";\n", code.length / 2) + 1;
  textarea.setSelectionRange(caret, caret);
  textarea.focus();
}

/** The milliseconds from the next key going down until the frame that shows it has been painted. */
export const nextKeystroke = (): Promise<number> =>
  new Promise((resolve) => {
    let start = NaN;
    addEventListener("keydown", (event) => (start = event.timeStamp), { once: true, capture: true });
    const afterPaint = (): unknown => requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
    addEventListener("input", afterPaint, { once: true, capture: true });
  });
