import type { RollupPlugin } from "unplugin";
import type { Config } from "../settings/config";
import { finishBundle, withSettings } from "./bundle-pages";

export const rollupHooks = (config: Config): Partial<RollupPlugin> => ({
  generateBundle: {
    order: "post",
    async handler({ dir }, bundle) {
      const assets = new Map(
        Object.entries(bundle).flatMap(([name, file]) => (file.type === "asset" ? [[name, file]] : [])),
      );
      const write = (fileName: string, source: Uint8Array): void => {
        const asset = assets.get(fileName);
        if (asset) asset.source = source;
        else this.emitFile({ type: "asset", fileName, source });
      };
      const read = (name: string): Uint8Array | string => assets.get(name)?.source ?? "";
      await withSettings(
        config,
        { root: process.cwd(), outDir: dir },
        (file) => this.addWatchFile(file),
        (settings) => finishBundle({ names: [...assets.keys()], read, write }, settings),
      );
    },
  },
});
