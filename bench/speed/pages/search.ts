import { useSearch } from "@tintline/react/hooks";
import { VirtualCodeBlock } from "@tintline/react/virtual";
import { createElement, Fragment, type ReactElement, useState } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";

export interface Setup {
  code: string;
  regex: boolean;
  wrap: boolean;
}

function Viewer({ code, regex, wrap }: Setup): ReactElement {
  const [query, setQuery] = useState("");
  const { count, getBlockProps } = useSearch({ code, query, regex });
  return createElement(
    Fragment,
    null,
    createElement("input", { value: query, onChange: (event) => setQuery(event.target.value) }),
    createElement("output", null, count),
    createElement(VirtualCodeBlock, {
      code,
      wrap,
      language: "js",
      lineNumbers: true,
      style: { height: 700 },
      ...getBlockProps(),
    }),
  );
}

export function open(setup: Setup): void {
  const root = createRoot(document.body.appendChild(document.createElement("div")));
  flushSync(() => root.render(createElement(Viewer, setup)));
  document.querySelector("input")?.focus();
}

function showsResult(): boolean {
  if (document.querySelector("output")?.textContent === "0") return true;
  const hit = document.querySelector("[data-current-match]")?.getBoundingClientRect();
  return hit !== undefined && hit.top >= 0 && hit.bottom <= innerHeight;
}

/** The milliseconds from the next key going down until a frame has been painted with the count and the first hit in view. */
export const nextKeystroke = (): Promise<number> =>
  new Promise((resolve) => {
    let start = NaN;
    addEventListener("keydown", (event) => (start = event.timeStamp), { once: true, capture: true });
    const afterFrame = (): void => {
      if (showsResult()) resolve(performance.now() - start);
      else awaitFrame();
    };
    const awaitFrame = (): unknown => requestAnimationFrame(() => setTimeout(afterFrame));
    addEventListener("input", awaitFrame, { once: true, capture: true });
  });
