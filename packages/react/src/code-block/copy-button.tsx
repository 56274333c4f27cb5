"use client";
import {
  type CopyButtonLook,
  type CopyResult,
  drawCopyButton,
  RESULT_MILLISECONDS,
  writeClipboard,
} from "@tintline/core/internal";
import * as React from "react";
import { drawElement } from "./to-react";

interface Props {
  text: string | (() => string);
  look: CopyButtonLook;
}

export function CopyButton({ text, look }: Props): React.ReactNode {
  const [result, setResult] = React.useState<CopyResult>();

  React.useEffect(() => {
    if (!result) return;
    const timer = setTimeout(() => setResult(undefined), RESULT_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [result]);

  async function onClick(event: React.MouseEvent): Promise<void> {
    // A live region announces only a change, so the same result twice must vanish in between.
    setResult(undefined);
    setResult(await writeClipboard(typeof text === "string" ? text : text(), event.currentTarget.ownerDocument));
  }

  return drawCopyButton(drawElement, look, { onClick }, result);
}
