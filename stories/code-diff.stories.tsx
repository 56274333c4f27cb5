import type { Meta, StoryObj } from "@storybook/react-vite";
import { allLanguages } from "@tintline/languages/all";
import { CodeDiff, type CodeDiffProps } from "@tintline/react/diff";
import { type ReactElement, useEffect, useState } from "react";
import { after, before, chatPatch, patch } from "./support/changes";
import { highlightArgTypes } from "./support/controls";

type Story = StoryObj<CodeDiffProps>;

export default {
  title: "CodeDiff",
  args: {
    languages: allLanguages,
    theme: "tintlineDark",
    view: "unified",
    context: 3,
    lineNumbers: true,
    wrap: false,
    copyButton: true,
  },
  argTypes: {
    ...highlightArgTypes,
    view: { control: "inline-radio", options: ["unified", "split"] },
    context: { control: { type: "number", min: 0 } },
  },
  render: (args) => <CodeDiff {...args} />,
} satisfies Meta<CodeDiffProps>;

const cart = { before, after, title: "src/cart.ts" };

export const Unified: Story = { args: cart };

export const Split: Story = { args: { ...cart, view: "split", theme: "tintlineLight" } };

export const GitPatch: Story = { args: { patch } };

export const PatchFromAChatModel: Story = { args: { patch: chatPatch, language: "python" } };

/** The new text or the patch arrives a few characters at a time, and starts again a while after its end. */
function Arriving(props: CodeDiffProps): ReactElement {
  const growing = props.patch ? "patch" : "after";
  const text = props[growing] ?? "";
  const [length, setLength] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setLength((old) => (old > text.length + 400 ? 0 : old + 4)), 30);
    return () => clearInterval(timer);
  }, [text]);
  return <CodeDiff {...props} {...{ [growing]: text.slice(0, length) }} streaming={length < text.length} />;
}

export const Streaming: Story = { args: cart, render: (args) => <Arriving {...args} /> };

export const StreamingPatch: Story = { args: { patch }, render: (args) => <Arriving {...args} /> };
