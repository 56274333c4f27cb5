import type { StorybookConfig } from "@storybook/react-vite";
import { mergeConfig } from "vite";
import { workspaceAliases } from "../scripts/workspace-aliases.ts";

const config: StorybookConfig = {
  framework: "@storybook/react-vite",
  stories: ["../stories/*.stories.tsx"],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false },
  typescript: { reactDocgen: false },
  viteFinal: (vite) => mergeConfig(vite, { resolve: { alias: workspaceAliases } }),
};

export default config;
