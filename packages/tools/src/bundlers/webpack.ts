import { statSync } from "node:fs";
import type { WebpackCompiler } from "unplugin";
import { messageOf } from "../fault";
import type { Config } from "../settings/config";
import { finishBundle, withSettings } from "./bundle-pages";

export function applyToWebpack(compiler: WebpackCompiler, config: Config): void {
  const { Compilation, WebpackError, sources } = compiler.webpack;
  // html-webpack-plugin writes and minifies its pages in the stage before.
  const tap = { name: "tintline", stage: Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_INLINE + 1 };

  compiler.hooks.thisCompilation.tap(tap.name, (compilation) => {
    compilation.hooks.processAssets.tapPromise(tap, async (assets) => {
      function write(name: string, bytes: Uint8Array): void {
        const source = new sources.RawSource(Buffer.from(bytes));
        if (compilation.getAsset(name)) compilation.updateAsset(name, source);
        else compilation.emitAsset(name, source);
      }
      function watch(file: string): void {
        const stats = statSync(file, { throwIfNoEntry: false });
        const kind = stats ? (stats.isDirectory() ? "context" : "file") : "missing";
        compilation[`${kind}Dependencies`].add(file);
      }
      const read = (name: string): Uint8Array | string => assets[name]?.source() ?? "";
      await withSettings(config, { root: compiler.context, outDir: compiler.outputPath }, watch, (settings) =>
        finishBundle({ names: Object.keys(assets), read, write }, settings),
      ).catch((error: unknown) => compilation.errors.push(new WebpackError(messageOf(error))));
    });
  });
}
