import { useLineSelection, useSearch } from "@tintline/react/hooks";
import { VirtualCodeBlock } from "@tintline/react/virtual";
import { type ReactElement, useState } from "react";
import { catalogue as code, theme } from "./session";

export function FileViewer(): ReactElement {
  const [query, setQuery] = useState("");
  const [regex, setRegex] = useState(false);
  const search = useSearch({ code, query, regex });
  const selection = useLineSelection({ hash: true });
  return (
    <section aria-labelledby="agent-file">
      <div className="agent-bar">
        <h2 id="agent-file">File</h2>
        <input
          type="search"
          aria-label="Search the file"
          aria-invalid={Boolean(search.error)}
          placeholder="Search"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
          onKeyDown={({ key, shiftKey }) => key === "Enter" && (shiftKey ? search.previous() : search.next())}
        />
        <button type="button" aria-label="Regular expression" aria-pressed={regex} onClick={() => setRegex(!regex)}>
          .*
        </button>
        <button type="button" aria-label="Previous match" onClick={search.previous}>
          ↑
        </button>
        <button type="button" aria-label="Next match" onClick={search.next}>
          ↓
        </button>
        <span>{search.error ? "Malformed" : query && `${search.index + 1} of ${search.count}`}</span>
      </div>
      <VirtualCodeBlock
        code={code}
        language="ts"
        theme={theme}
        title="src/catalogue.ts"
        lineNumbers
        style={{ height: 480 }}
        {...search.getBlockProps(selection.getBlockProps())}
      />
    </section>
  );
}
