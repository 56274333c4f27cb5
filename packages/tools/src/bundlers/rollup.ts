import type { RollupPlugin } from "unplugin";
import type { Config } from "../settings/config";
import { settle } from "../settings/settings";
import { finishBundle } from "./bundle-pages";

export const rollupHooks = (config: Config): Partial<RollupPlugin> => ({
  generateBundle: {
    order: "post",
    async handler({ dir }, bundle) {
      const used = new Set<string>();
      const assets = new Map(
        Object.entries(bundle).flatMap(([name, file]) => (file.type === "asset" ? [[name, file]] : [])),
      );
      const write = (fileName: string, source: Uint8Array): void => {
        const asset = assets.get(fileName);
        if (asset) asset.source = source;
        else this.emitFile({ type: "asset", fileName, source });
      };
      try {
        const settings = await settle({ ...config, outDir: dir }, process.cwd(), used);
        await finishBundle(
          { names: [...assets.keys()], read: (name) => assets.get(name)?.source ?? "", write },
          settings,
        );
      } finally {
        for (const file of used) this.addWatchFile(file);
      }
    },
  },
});
