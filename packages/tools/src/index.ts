export { type PluginOptions, rollupTintline, viteTintline, webpackTintline } from "./bundlers/plugin";
export { fromPrismCss } from "./from-prism-css";
export type { Config } from "./settings/config";
