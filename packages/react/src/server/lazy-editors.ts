"use client";
// Next.js sends the browser every client module that a server component's imports reach, rendered or not.
// Behind these, the editor and its grammars are fetched only by a page that shows one.
import { type ComponentType, createElement, lazy } from "react";

function onDemand(load: () => Promise<{ CodeEditor: ComponentType }>): ComponentType {
  const Editor = lazy(async () => ({ default: (await load()).CodeEditor }));
  // A client reference is lazy itself, and React does not resolve one lazy component to another.
  return (props) => createElement(Editor, props);
}

export const CodeEditor = /* @__PURE__ */ onDemand(() => import("../bindings/code-editor"));
export const LiteCodeEditor = /* @__PURE__ */ onDemand(() => import("../bindings/code-editor-lite"));
