import { definePlugin } from "./define-plugin";
import type { CodePlace, Plugin } from "./plugin";

/** Tells the plugins, through their context, where the code stands. */
export const withPlace = (plugins: readonly Plugin[] | undefined, place: CodePlace): readonly Plugin[] | undefined =>
  plugins?.length ? [...plugins, { ...definePlugin({}), place }] : plugins;
