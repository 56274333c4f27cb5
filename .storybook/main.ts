import { fileURLToPath } from "node:url";
import tailwind from "@tailwindcss/vite";
import type { StorybookConfig } from "@storybook/react-vite";
import { mergeConfig, type Plugin, runnerImport } from "vite";
import { workspaceAliases } from "../scripts/workspace-aliases.ts";

const resolve = { alias: workspaceAliases };

/** Hands the docs story the page that Node has built for it. */
const builtReference: Plugin = {
  name: "built-reference",
  resolveId: (id) => (id === "virtual:reference" ? `\0${id}` : undefined),
  async load(id) {
    if (id !== "\0virtual:reference") return;
    const builder = fileURLToPath(new URL("../stories/pages/build-reference.ts", import.meta.url));
    const { module } = await runnerImport<{ buildReference(): object }>(builder, { resolve });
    return `export default ${JSON.stringify(module.buildReference())};`;
  },
};

const config: StorybookConfig = {
  framework: "@storybook/react-vite",
  stories: ["../stories/*.stories.tsx"],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false },
  typescript: { reactDocgen: false },
  viteFinal: (vite) => mergeConfig(vite, { resolve, plugins: [builtReference, tailwind()] }),
};

export default config;
