import { addons } from "storybook/manager-api";
import { create } from "storybook/theming";

addons.setConfig({
  theme: create({ base: "light", brandTitle: "Tintline", colorSecondary: "#6236d0" }),
  layoutCustomisations: {
    // The playground has controls of its own, and needs the room.
    showPanel: ({ storyId }, isShown) => isShown && !storyId?.startsWith("playground--"),
  },
});
