import { type ReactElement, useEffect, useState } from "react";
import { writeClipboard } from "@tintline/core/internal";

const RESULT_MILLISECONDS = 2500;

interface Props {
  label: string;
  text: () => string | Promise<string>;
}

export function CopyButton({ label, text }: Props): ReactElement {
  const [result, setResult] = useState("");
  useEffect(() => {
    const timer = setTimeout(() => setResult(""), RESULT_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [result]);

  async function copy(): Promise<void> {
    setResult("");
    setResult((await writeClipboard(await text(), document)) === "copied" ? "Copied" : "Could not copy");
  }

  return (
    <div className="pg-copy">
      <span role="status">{result}</span>
      <button type="button" onClick={copy}>
        {label}
      </button>
    </div>
  );
}
