import type { Meta, StoryObj } from "@storybook/react-vite";
import { markWord, notation, pickRanges, showWhitespace, toCss } from "@tintline/core";
import { CodeBlock, type CodeBlockProps, themes } from "@tintline/react";
import { type ReactElement, useEffect, useState } from "react";
import { blockArgs, listingArgTypes, hidden, prose } from "./support/controls";
import { counter, samples } from "./support/samples";

const meta = {
  title: "CodeBlock",
  component: CodeBlock,
  args: { ...blockArgs, code: counter, title: "" },
  argTypes: listingArgTypes,
} satisfies Meta<typeof CodeBlock>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Basic: Story = {};

export const Framed: Story = {
  args: { title: "counter.tsx", windowFrame: true, copyButton: true, lineNumbers: true, marks: "5" },
};

export const Changes: Story = {
  args: {
    code: "function total(items) {\n  return items.map(price).sum();\n  return items.reduce((sum, item) => sum + price(item), 0);\n}",
    marks: { deleted: 2, inserted: 3 },
    lineNumbers: true,
    startLine: 98,
    theme: "tintlineLight",
  },
  argTypes: { marks: { control: "object" } },
};

export const Focus: Story = { args: { marks: { focused: "6-10" } }, argTypes: { marks: { control: "object" } } };

export const Wrapped: Story = {
  args: {
    code: `// ${"A long comment hangs clear of the gutter. ".repeat(6).trim()}\n${counter}`,
    wrap: true,
    lineNumbers: true,
    copyButton: true,
  },
};

export const Plugins: Story = {
  args: {
    code: "const store = createStore();\nstore.••sett••(1); // [!code --]\nstore.set(1); // [!code ++]\nif (store.get()) {\n\tsave(•store•);\n}",
    lineNumbers: true,
    plugins: [
      notation(),
      markWord(/\bget\b/),
      pickRanges([{ line: 1, column: 14, length: 13, properties: { href: "#create-store", title: "Makes a store" } }]),
      showWhitespace(),
    ],
  },
  argTypes: { plugins: hidden },
};

export const Inline: Story = {
  args: { code: "useState<number>(0)", inline: true },
  render: (args) => (
    <p style={prose}>
      Call <CodeBlock {...args} /> at the top of a component, and never inside a loop or a condition.
    </p>
  ),
};

export const LightAndDark: Story = {
  args: Framed.args,
  argTypes: { theme: hidden },
  render: (args) => (
    <div style={{ display: "grid", gridTemplateColumns: "repeat(auto-fit, minmax(min(36em, 100%), 1fr))" }}>
      {["light", "dark"].map((colorScheme) => (
        <div key={colorScheme} style={{ colorScheme, padding: "0 1em", background: "light-dark(#eceaf3, #0e0d14)" }}>
          <CodeBlock {...args} theme={{ light: themes.tintlineLight, dark: themes.tintlineDark }} />
        </div>
      ))}
    </div>
  ),
};

/** No element has a `style` attribute, as a strict Content Security Policy demands. */
export const WithAStylesheet: Story = {
  args: Framed.args,
  render: ({ theme, ...args }) => (
    <>
      <style>{toCss(themes[theme as keyof typeof themes])}</style>
      <CodeBlock {...args} theme={null} />
    </>
  ),
};

export const OnARightToLeftPage: Story = {
  args: Framed.args,
  render: (args) => (
    <div dir="rtl" lang="ar">
      <p style={prose}>زر يعد النقرات:</p>
      <CodeBlock {...args} />
    </div>
  ),
};

function Stream({ code, ...props }: CodeBlockProps): ReactElement {
  const [length, setLength] = useState(0);
  const isDone = length >= (code?.length ?? 0);
  useEffect(() => {
    const timer = isDone ? undefined : setInterval(() => setLength((before) => before + 5), 30);
    return () => clearInterval(timer);
  }, [isDone]);
  return (
    <>
      <button onClick={() => setLength(0)}>Start again</button>
      <CodeBlock {...props} code={code?.slice(0, length)} />
    </>
  );
}

/** Select some text while it grows. */
export const Streaming: Story = {
  args: { code: samples.python, language: "python", lineNumbers: true },
  render: (args) => <Stream {...args} />,
};
