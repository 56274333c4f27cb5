import type { Meta, StoryObj } from "@storybook/react-vite";
import { allLanguages } from "@tintline/languages/all";
import { Playground as Page } from "./playground/playground";
import "./playground/playground.css";
import { DEFAULTS } from "./playground/settings";
import { allThemes } from "./playground/themes";

const { themeJson, ...args } = DEFAULTS;

const meta = {
  title: "Playground",
  component: Page,
  // The controls set what the page starts with, so a change starts it again.
  render: (initial) => <Page key={JSON.stringify(initial)} {...initial} />,
  args,
  argTypes: {
    language: { control: { type: "select", labels: { "": "Detect" } }, options: ["", ...allLanguages.list()] },
    theme: { control: "select", options: Object.keys(allThemes) },
  },
  parameters: { layout: "fullscreen" },
} satisfies Meta<typeof Page>;

export default meta;

export const Playground: StoryObj<typeof meta> = {};
