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

/**
 * The milliseconds from `render` to the end of the first frame that has coloured code, and of the first that also has
 * `lastWord`, since a subject may draw the top of a change before the rest.
 */
export async function timePaints(subjectName: SubjectName, change: Change, lastWord: string): Promise<number[]> {
  const subject: Subject = SUBJECTS[subjectName];
  await subject.prepare?.();
  const container = document.body.appendChild(document.createElement("div"));
  const content = (): ParentNode => container.firstElementChild?.shadowRoot ?? container;
  await nextFrame();
  await painted();

  const start = performance.now();
  createRoot(container).render(subject.render(change));
  let first: number | undefined;
  for (;;) {
    await nextFrame();
    if (!content().querySelector(subject.coloured)) continue;
    const isWhole = content().textContent?.includes(lastWord);
    await painted();
    const elapsed = performance.now() - start;
    first ??= elapsed;
    if (isWhole) return [first, elapsed];
  }
}
