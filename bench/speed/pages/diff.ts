import { preloadHighlighter } from "@pierre/diffs";
import { MultiFileDiff } from "@pierre/diffs/react";
import { CodeDiff } from "@tintline/react/diff";
import Prism from "prismjs";
import { createElement, type ReactElement } from "react";
import DiffViewer from "react-diff-viewer-continued";
import { createRoot } from "react-dom/client";

export interface Change {
  before: string;
  after: string;
  view: "unified" | "split";
}

interface Subject {
  /** What may be done before the clock starts. */
  prepare?(): Promise<void>;
  render(change: Change): ReactElement;
  /** Finds a token that has its colour. */
  coloured: string;
}

const name = "file.js";

/** As its README has it. */
const withPrism = (line: string): ReactElement =>
  createElement("pre", {
    style: { display: "inline" },
    dangerouslySetInnerHTML: { __html: Prism.highlight(line ?? "", Prism.languages.javascript as Prism.Grammar, "js") },
  });

const SUBJECTS = {
  viewer: {
    render: ({ before, after, view }) =>
      createElement(DiffViewer, {
        oldValue: before,
        newValue: after,
        splitView: view === "split",
        renderContent: withPrism,
      }),
    coloured: ".token",
  },
  pierre: {
    prepare: () => preloadHighlighter({ themes: ["pierre-dark"], langs: ["javascript"] }),
    render: ({ before, after, view }) =>
      createElement(MultiFileDiff, {
        oldFile: { name, contents: before },
        newFile: { name, contents: after },
        options: { theme: "pierre-dark", diffStyle: view },
      }),
    coloured: "[data-line] span[style]",
  },
  CodeDiff: {
    render: (change) => createElement(CodeDiff, { ...change, title: name }),
    coloured: ".token-line span[style]",
  },
} satisfies Record<string, Subject>;

export type SubjectName = keyof typeof SUBJECTS;

const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);

/** A message that is posted in an animation frame arrives after that frame's paint. */
const painted = (): Promise<unknown> =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(null);
  });

/** The milliseconds from `render` to the end of the first frame that has coloured code. */
export async function firstPaint(subjectName: SubjectName, change: Change): Promise<number> {
  const subject: Subject = SUBJECTS[subjectName];
  await subject.prepare?.();
  const container = document.body.appendChild(document.createElement("div"));
  const isColoured = (): boolean =>
    (container.firstElementChild?.shadowRoot ?? container).querySelector(subject.coloured) !== null;
  await nextFrame();
  await painted();

  const start = performance.now();
  createRoot(container).render(subject.render(change));
  do await nextFrame();
  while (!isColoured());
  await painted();
  return performance.now() - start;
}
