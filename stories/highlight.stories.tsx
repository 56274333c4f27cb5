import type { Meta, StoryObj } from "@storybook/react-vite";
import { allLanguages } from "@tintline/languages/all";
import { Highlight, type ThemeName, themes } from "@tintline/react";
import type { ReactElement, ReactNode } from "react";
import { hidden, highlightArgTypes } from "./support/controls";
import { counter, samples } from "./support/samples";
import { blockStyle, usualChildren } from "./support/usual-children";

const themeNames = Object.keys(themes) as ThemeName[];

const meta = {
  title: "Highlight",
  component: Highlight,
  args: { code: counter, language: "tsx", theme: "vsDark", languages: allLanguages, children: usualChildren },
  argTypes: {
    code: { control: "text" },
    ...highlightArgTypes,
    children: hidden,
  },
} satisfies Meta<typeof Highlight>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Basic: Story = {};

/** Props passed to a getter reach the element: point at a token to see its types. */
export const CustomLinesAndTokens: Story = {
  args: {
    theme: "nightOwl",
    children: ({ className, style, tokens, getLineProps, getTokenProps }) => (
      <pre className={className} style={{ ...blockStyle, ...style }} tabIndex={0}>
        {tokens.map((line, i) => (
          <div
            key={i}
            {...getLineProps({ line, style: i === 4 ? { background: "#ffffff1a", minWidth: "fit-content" } : {} })}
          >
            <span style={{ display: "inline-block", width: "3ch", opacity: 0.6, userSelect: "none" }}>{i + 1}</span>
            {line.map((token, j) => (
              <span
                key={j}
                {...getTokenProps({
                  token,
                  title: token.types.join(" "),
                  style: token.types.includes("function") ? { textDecoration: "underline dotted" } : {},
                })}
              />
            ))}
          </div>
        ))}
      </pre>
    ),
  },
};

/** A chained key styles only tokens that have all of its classes. */
export const ChainedKeys: Story = {
  args: {
    language: "html",
    code: "<style>\n  @import url(fonts.css);\n  body { color: rgb(0 0 0); background: url(paper.png); }\n</style>\n<script>\n  greet({ text: `Hello, ${name}!` });\n</script>",
    theme: {
      plain: { color: "#d4d4d4", backgroundColor: "#1e1e1e" },
      styles: [
        { types: ["punctuation"], style: { color: "#909090" } },
        { types: ["function"], style: { color: "#dcdcaa" } },
        {
          types: ["punctuation.interpolation-punctuation", "atrule.url.function"],
          style: { color: "#ff79c6", fontWeight: "bold" },
        },
      ],
    },
  },
  argTypes: { theme: { control: "object", options: undefined } },
};

function Gallery<Name extends string>({
  names,
  children,
}: {
  names: Name[];
  children: (name: Name) => ReactNode;
}): ReactElement {
  return (
    <div style={{ display: "grid", gap: 20, gridTemplateColumns: "repeat(auto-fill, minmax(min(100%, 580px), 1fr))" }}>
      {names.map((name) => (
        <figure key={name} style={{ margin: 0, minWidth: 0 }}>
          <figcaption style={{ font: "600 14px/2 system-ui, sans-serif" }}>{name}</figcaption>
          {children(name)}
        </figure>
      ))}
    </div>
  );
}

export const EveryTheme: Story = {
  argTypes: { theme: hidden },
  render: (args) => <Gallery names={themeNames}>{(theme) => <Highlight {...args} theme={theme} />}</Gallery>,
};

export const EveryLanguage: Story = {
  argTypes: { code: hidden, language: hidden },
  render: (args) => (
    <Gallery names={Object.keys(samples)}>
      {(language) => (
        <div style={{ maxHeight: 420, overflow: "auto", borderRadius: 8 }}>
          <Highlight {...args} code={samples[language]} language={language} />
        </div>
      )}
    </Gallery>
  ),
};

/** Elixir comes from refractor. The text is plain until it has loaded. */
export const LoadedOnDemand: Story = {
  args: {
    language: "elixir",
    code: 'defmodule Greeter do\n  @doc "Greets someone."\n  def hello(name), do: IO.puts("Hello, #{name}!")\nend',
  },
};
