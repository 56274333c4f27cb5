import type { Meta, StoryObj } from "@storybook/react-vite";
import { AgentScreen, type AgentScreenProps } from "./agent/agent-screen";
import "./agent/agent.css";

export default {
  title: "Agent",
  parameters: { layout: "fullscreen" },
  args: { colorScheme: "light dark", streams: true },
  argTypes: { colorScheme: { control: "inline-radio", options: ["light dark", "light", "dark"] } },
  render: (args) => <AgentScreen {...args} />,
} satisfies Meta<AgentScreenProps>;

/** Scroll up in the answer or the terminal, search the file, and click a number in the diff to comment on it. */
export const Screen: StoryObj<AgentScreenProps> = {};
