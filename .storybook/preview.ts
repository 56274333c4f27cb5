import type { Preview } from "@storybook/react-vite";

const preview: Preview = {
  parameters: {
    options: { storySort: { order: ["Playground", "Highlight", "CodeBlock", "CodeTabs", "CodeEditor", "*"] } },
  },
};

export default preview;
