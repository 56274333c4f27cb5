import type { Meta, StoryObj } from "@storybook/react-vite";
import { CodeTabs, type CodeTabsProps } from "@tintline/react";
import { type ReactElement, useState } from "react";
import { blockArgs, listingArgTypes, prose } from "./support/controls";
import { counter } from "./support/samples";

const files = [
  { title: "counter.tsx", code: counter, marks: "5" },
  { title: "counter.css", language: "css", code: "/* Round, like a coin. */\n.counter {\n  border-radius: 50%;\n}" },
  { title: "package.json", language: "json", code: '{\n  "private": true\n}' },
];

const meta = {
  title: "CodeTabs",
  component: CodeTabs,
  args: { ...blockArgs, tabs: files, commentSwitch: false, "aria-label": "Files" },
  argTypes: listingArgTypes,
} satisfies Meta<typeof CodeTabs>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Files: Story = { args: { lineNumbers: true, copyButton: true, windowFrame: true } };

export const CommentSwitch: Story = { args: { commentSwitch: true, copyButton: true, theme: "tintlineLight" } };

function Commands(props: CodeTabsProps): ReactElement {
  const [manager, setManager] = useState("npm");
  const tabsFor = (command: string): ReactElement => (
    <CodeTabs
      {...props}
      tabs={["npm", "pnpm", "yarn"].map((title) => ({ title, code: `${title} ${command}` }))}
      value={manager}
      onValueChange={setManager}
    />
  );
  return (
    <>
      <p style={prose}>Install the dependencies:</p>
      {tabsFor("install")}
      <p style={prose}>Then start the server:</p>
      {tabsFor("run dev --port 3000")}
    </>
  );
}

/** One `value` keeps two sets of tabs in step. */
export const Controlled: Story = {
  args: { language: "bash", copyButton: true, "aria-label": "Package manager" },
  render: (args) => <Commands {...args} />,
};
