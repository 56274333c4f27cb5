import type { Meta, StoryObj } from "@storybook/react-vite";
import reference from "virtual:reference";
import { Chat, DocsPage, type PageProps } from "./pages/pages";
import "./pages/pages.css";

const meta = {
  title: "Pages",
  parameters: { layout: "fullscreen" },
  args: { colorScheme: "light dark" },
  argTypes: { colorScheme: { control: "inline-radio", options: ["light dark", "light", "dark"] } },
} satisfies Meta<PageProps>;

export default meta;
type Story = StoryObj<PageProps>;

/** Every block is a Markdown fence, drawn by `Pre`. Try it narrow, and in print. */
export const Docs: Story = { render: (args) => <DocsPage {...args} reference={reference} /> };

/** Select some code while the answer arrives. */
export const Conversation: Story = { name: "Chat", render: (args) => <Chat {...args} streams /> };
