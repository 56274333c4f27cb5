// Rewrites the pictures of the README and the manual: `pnpm pictures`. Needs Chromium.
import { fileURLToPath } from "node:url";
import { markLines, type Theme, toHtml } from "@tintline/core";
import tsx from "@tintline/languages/tsx";
import { themes } from "@tintline/themes";
import { importedThemes } from "@tintline/themes/imported";
import { launchChromium } from "../test/browser/chromium";

const COMPONENT = `import { useState } from "react";

/** Counts up from \`start\`. */
export function Counter({ start = 0 }: Props) {
  const [count, setCount] = useState(start);
  if (count > 99) return null;
  return (
    <button onClick={() => setCount(count + 1)}>
      Clicked {count} times
    </button>
  );
}`;

const FUNCTION = `// Greets each user.
export function greet(user: User) {
  const name = user.name ?? "you";
  return \`Hi \${name}\`.padEnd(20);
}`;

const gallery = (named: Record<string, Theme>): string[] =>
  Object.entries(named).map(([title, theme]) => toHtml(FUNCTION, { language: tsx, theme, title }));

const counter = (theme: Theme): string =>
  toHtml(COMPONENT, {
    language: tsx,
    theme,
    title: "counter.tsx",
    lineNumbers: true,
    plugins: [markLines({ highlighted: "5" })],
  });

const PICTURES: Record<string, { columns: number; scale: number; blocks: string[] }> = {
  "code-block": {
    columns: 2,
    scale: 1.5,
    blocks: [counter(importedThemes.darkPlus), counter(importedThemes.githubLight)],
  },
  "themes-from-vs-code": { columns: 3, scale: 1, blocks: gallery(importedThemes) },
  "small-themes": { columns: 3, scale: 1, blocks: gallery(themes) },
};

const browser = await launchChromium();
for (const [name, { columns, scale, blocks }] of Object.entries(PICTURES)) {
  const page = await browser.newPage({ viewport: { width: 1100, height: 200 }, deviceScaleFactor: scale });
  await page.setContent(`<!doctype html><style>
    body { margin: 0; padding: 16px; display: grid; grid-template-columns: repeat(${columns}, 1fr); gap: 16px; background: #d9dce3; font-family: sans-serif }
    body > * { margin: 0 !important; min-width: 0 }
  </style>${blocks.join("")}`);
  await page
    .locator("body")
    .screenshot({ path: fileURLToPath(new URL(`../docs/images/${name}.png`, import.meta.url)) });
}
await browser.close();
