import { CodeBlock, themes } from "@tintline/react";
import { CodeDiff } from "@tintline/react/diff";
import type { ReactElement } from "react";
import { AppBlock } from "./app-block";

const theme = { light: themes.tintlineLight, dark: themes.tintlineDark };

const counter = `import { useState } from "react";
import { Button } from "@/components/ui/button";

export function Counter() {
  const [count, setCount] = useState(0);
  return <Button onClick={() => setCount(count + 1)}>Clicked {count} times</Button>;
}`;

export const AppPage = ({ isDark }: { isDark?: boolean }): ReactElement => (
  <div className={isDark ? "dark bg-zinc-950 scheme-dark" : "bg-white scheme-light"}>
    <article className="mx-auto prose min-h-screen p-4 prose-zinc dark:prose-invert">
      <h2>With its own header</h2>
      <AppBlock code={counter} language="tsx" title="counter.tsx" lineNumbers marks="5" />
      <AppBlock code={"$ npm install tintline\nadded 1 package"} language="console" />
      <h2>With classes on ours</h2>
      <CodeDiff
        unstyled
        theme={theme}
        title="total.ts"
        before={"const total = items.map(price).sum();\n"}
        after={"const total = items.reduce((sum, item) => sum + price(item), 0);\n"}
        copyButton
        className="rounded-none border-2 border-violet-500"
        classNames={{
          header: "bg-violet-500/15 font-sans font-semibold",
          copyButton: "rounded-full hover:bg-violet-500/20",
        }}
      />
      <h2>With no options</h2>
      <CodeBlock theme={theme} code={counter} language="tsx" title="counter.tsx" collapse="1-2" copyButton />
    </article>
  </div>
);
