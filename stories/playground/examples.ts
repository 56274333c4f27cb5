/** Code to try, by the name on its button. The playground detects each one's language. */
export const examples = {
  TSX: `import { useState } from "react";
import { CodeEditor } from "tintline";

interface Props {
  greeting?: string;
}

/** This is a real editor: type in it, or paste your own code. */
export function Scratchpad({ greeting = "Hello" }: Props) {
  const [code, setCode] = useState<string>(\`say("\${greeting}");\\n\`);
  const words = code.match(/\\w+/g)?.length ?? 0;

  return (
    <section className="pad" data-words={words}>
      <CodeEditor value={code} onValueChange={setCode} language="js" />
    </section>
  );
}`,
  Python: `from dataclasses import dataclass
from math import hypot


@dataclass(frozen=True)
class Point:
    """A place on the plane."""

    x: float = 0.0
    y: float = 0.0

    def distance(self, other: "Point") -> float:
        return hypot(self.x - other.x, self.y - other.y)


if __name__ == "__main__":
    print(f"{Point(3, 4).distance(Point()):.2f} away\\n")`,
  Rust: `use std::collections::HashMap;

/// Counts the words of a text.
pub fn count<'a>(text: &'a str) -> HashMap<&'a str, usize> {
    let mut counts = HashMap::new();
    for word in text.split_whitespace() {
        *counts.entry(word).or_insert(0) += 1;
    }
    counts
}

#[test]
fn counts_twice() {
    assert_eq!(count(r#"to be or not to be"#)["be"], 2);
}`,
  HTML: `<!doctype html>
<html lang="en">
  <style>
    @import url(fonts.css);
    button:hover { color: #c9a2ff; margin: 0 1.5rem; }
  </style>

  <!-- Three languages in one file -->
  <button type="button" id="greet">Tea &amp; cake</button>

  <script>
    const button = document.querySelector("#greet");
    button.onclick = () => alert(\`It is \${new Date()}\`);
  </script>
</html>`,
  SQL: `-- The ten best customers of the year
WITH totals AS (
  SELECT customer_id, SUM(price * quantity) AS spent
  FROM orders
  WHERE placed_at >= DATE '2026-01-01'
  GROUP BY customer_id
)
SELECT c.name, ROUND(t.spent, 2) AS spent
FROM customers AS c
JOIN totals AS t ON t.customer_id = c.id
ORDER BY spent DESC
LIMIT 10;`,
  YAML: `name: CI
on:
  push:
    branches: [main]

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
      - name: Install and test # the lockfile decides
        run: |
          npm ci
          npm test
        env:
          CI: true
          LANG: "en_GB.UTF-8"
`,
  CSS: `:root {
  --accent: #6236d0;
}

.card > h2:hover,
#hero::before {
  display: flex;
  margin: 0 auto 1.5rem;
  color: var(--accent);
  font-family: "Inter", sans-serif;
}

@media (max-width: 600px) {
  a[href^="https"] {
    padding: calc(1em + 2px) !important;
  }
}
`,
  Go: `package main

import (
\t"fmt"
\t"net/http"
)

type Server struct {
\tName string
\thits int
}

// ServeHTTP counts each visit.
func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
\ts.hits++
\tif _, err := fmt.Fprintf(w, "%s: %d\\n", s.Name, s.hits); err != nil {
\t\treturn
\t}
}
`,
  Shell: `#!/usr/bin/env bash
set -euo pipefail

# Shrinks every picture in a folder.
for picture in "\${1:-.}"/*.png; do
  size=$(wc -c < "$picture")
  if (( size > 100000 )); then
    convert "$picture" -resize 50% "\${picture%.png}.small.png"
  fi
done

cat <<EOF
Done at $(date +%T)
EOF`,
};
