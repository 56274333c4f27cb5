const files = import.meta.glob<string>(["../../packages/languages/samples/*/sample.*", "!**/*.tokens"], {
  query: "?raw",
  import: "default",
  eager: true,
});

/** Each grammar's test sample, by the name of its language. */
export const samples: Record<string, string> = Object.fromEntries(
  Object.entries(files).map(([file, code]) => [file.split("/").at(-2) as string, code.trimEnd()]),
);

export const counter = `import { useState } from "react";

/** A button that counts its clicks. */
export function Counter({ start = 0 }: { start?: number }) {
  const [count, setCount] = useState(start);
  return (
    <button className="counter" onClick={() => setCount(count + 1)}>
      {\`Clicked \${count} times\\n\`}
    </button>
  );
}`;
