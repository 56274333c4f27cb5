import { statSync } from "node:fs";
import type { WebpackCompiler } from "unplugin";
import { messageOf } from "../fault";
import type { Config } from "../settings/config";
import { settle } from "../settings/settings";
import { finishBundle } from "./bundle-pages";

export function applyToWebpack(compiler: WebpackCompiler, config: Config): void {
  const { Compilation, WebpackError, sources } = compiler.webpack;
  // html-webpack-plugin writes and minifies its pages in the stage before.
  const tap = { name: "tintline", stage: Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_INLINE + 1 };

  compiler.hooks.thisCompilation.tap(tap.name, (compilation) => {
    compilation.hooks.processAssets.tapPromise(tap, async (assets) => {
      const used = new Set<string>();
      function write(name: string, bytes: Uint8Array): void {
        const source = new sources.RawSource(Buffer.from(bytes));
        if (compilation.getAsset(name)) compilation.updateAsset(name, source);
        else compilation.emitAsset(name, source);
      }
      try {
        const settings = await settle({ ...config, outDir: compiler.outputPath }, compiler.context, used);
        await finishBundle(
          { names: Object.keys(assets), read: (name) => assets[name]?.source() ?? "", write },
          settings,
        );
      } catch (error) {
        compilation.errors.push(new WebpackError(messageOf(error)));
      }
      for (const file of used) {
        const stats = statSync(file, { throwIfNoEntry: false });
        const kind = stats ? (stats.isDirectory() ? "context" : "file") : "missing";
        compilation[`${kind}Dependencies`].add(file);
      }
    });
  });
}
