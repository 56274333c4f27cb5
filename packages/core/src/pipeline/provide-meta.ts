import { definePlugin } from "./define-plugin";
import type { Plugin } from "./plugin";

/** Gives the other plugins of a block their `context.meta`. As a plugin, it reaches them through every output. */
export const provideMeta = (meta: string): Plugin => ({ ...definePlugin({}), meta });
