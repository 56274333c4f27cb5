import type { Meta, StoryObj } from "@storybook/react-vite";
import { layoutCss } from "../packages/core/src/stylesheet/layout-css";
import appCss from "./styling/app.css?inline";
import { AppPage } from "./styling/app-page";

const meta = {
  title: "Styling",
  component: AppPage,
  parameters: { layout: "fullscreen" },
  args: { isDark: false },
  // An app imports both sheets. Here they must leave with the story, or Tailwind's reset would reach the others.
  decorators: (Story) => (
    <>
      <style>{appCss + layoutCss()}</style>
      <Story />
    </>
  ),
} satisfies Meta<typeof AppPage>;

export default meta;

/** `unstyled` blocks under `tintline/style.css` and Tailwind 4, inside `prose`. */
export const Tailwind: StoryObj<typeof meta> = {};
