"use client";
import type { Properties } from "@tintline/core";
import * as React from "react";
import type { Labels } from "./types";
import { writeClipboard } from "./write-clipboard";

const RESULT_MILLISECONDS = 2000;

const ICONS = {
  copy: "M7 5.5h6a1.5 1.5 0 0 1 1.5 1.5v6a1.5 1.5 0 0 1-1.5 1.5H7A1.5 1.5 0 0 1 5.5 13V7A1.5 1.5 0 0 1 7 5.5M3 10.5A1.5 1.5 0 0 1 1.5 9V3A1.5 1.5 0 0 1 3 1.5h6A1.5 1.5 0 0 1 10.5 3",
  copied: "m2.5 8.5 3.75 3.75L13.5 4",
  copyFailed: "m4 4 8 8m0-8-8 8",
};

interface Props {
  text: string;
  labels: Labels | undefined;
  parts: Record<"root" | "button" | "result", Properties>;
}

export function CopyButton({ text, labels = {}, parts }: Props): React.ReactElement {
  const { copy = "Copy code", copied = "Copied", copyFailed = "Could not copy" } = labels;
  const [result, setResult] = React.useState<"copied" | "copyFailed">();

  React.useEffect(() => {
    if (!result) return;
    const timer = setTimeout(() => setResult(undefined), RESULT_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [result]);

  async function onClick(event: React.MouseEvent): Promise<void> {
    // A live region announces only a change, so the same result twice must vanish in between.
    setResult(undefined);
    setResult((await writeClipboard(text, event.currentTarget.ownerDocument)) ? "copied" : "copyFailed");
  }

  return (
    <div {...parts.root}>
      <span role="status">{result && <span {...parts.result}>{{ copied, copyFailed }[result]}</span>}</span>
      <button {...parts.button} type="button" aria-label={copy} title={copy} onClick={onClick}>
        <svg
          viewBox="0 0 16 16"
          width="1.1em"
          height="1.1em"
          fill="none"
          stroke="currentColor"
          strokeWidth={1.25}
          strokeLinecap="round"
          strokeLinejoin="round"
          aria-hidden
        >
          <path d={ICONS[result ?? "copy"]} />
        </svg>
      </button>
    </div>
  );
}
