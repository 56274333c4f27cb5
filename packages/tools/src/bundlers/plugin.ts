import { createRollupPlugin, createVitePlugin, createWebpackPlugin, type UnpluginFactory } from "unplugin";
import { checkConfig, type Config } from "../settings/config";
import { rollupHooks } from "./rollup";
import { viteHooks } from "./vite";
import { applyToWebpack } from "./webpack";

/** The settings of a config file. The bundler chooses where to write. */
export type PluginOptions = Omit<Config, "outDir">;

// Pages are no modules to webpack or Rollup, so each bundler needs a hook of its own.
const factory: UnpluginFactory<PluginOptions | undefined, false> = (options = {}) => {
  const config = checkConfig(options);
  return {
    name: "tintline",
    enforce: "pre",
    vite: viteHooks(config),
    rollup: rollupHooks(config),
    webpack: (compiler) => applyToWebpack(compiler, config),
  };
};

// Such a type names no bundler, so that a project compiles with only its own installed.
type Create<Plugin> = (options?: PluginOptions) => Plugin;

/** Replaces each `<tintline-include>` in Vite's pages, and serves the stylesheet as `/tintline.css`. */
export const viteTintline = createVitePlugin(factory) as Create<{ name: string }>;

/** Replaces each `<tintline-include>` in the pages that Rollup emits, and emits the stylesheet. */
export const rollupTintline = createRollupPlugin(factory) as Create<{ name: string }>;

/** Replaces each `<tintline-include>` in the pages that webpack emits, and emits the stylesheet. */
export const webpackTintline = createWebpackPlugin(factory) as Create<{ apply(compiler: object): void }>;
