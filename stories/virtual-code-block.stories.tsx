import type { Meta, StoryObj } from "@storybook/react-vite";
import { VirtualCodeBlock, type VirtualCodeBlockProps } from "@tintline/react/virtual";
import { blockArgs, listingArgTypes } from "./support/controls";
import { counter } from "./support/samples";

type Args = VirtualCodeBlockProps & { lineCount: number };

const lines = `${counter}\n`.split("\n");
const codeOf = (length: number): string => Array.from({ length }, (_, at) => lines[at % lines.length]).join("\n");

export default {
  title: "VirtualCodeBlock",
  args: { ...blockArgs, lineCount: 100_000, title: "counters.tsx", lineNumbers: true, copyButton: true },
  argTypes: listingArgTypes,
  render: ({ lineCount, ...args }) => (
    <VirtualCodeBlock {...args} code={codeOf(lineCount)} style={{ height: "85vh" }} />
  ),
} satisfies Meta<Args>;

export const LargeFile: StoryObj<Args> = {};
