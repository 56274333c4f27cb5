import type { Plugin, PluginHooks } from "./plugin";
import { runner } from "./run-plugins";

const HOOKS = ["code", "theme", "tokens", "lineProps"];

/**
 * Makes a plugin from any of its four hooks.
 *
 * @throws TypeError if a hook is unknown or no function.
 */
export function definePlugin(hooks: PluginHooks): Plugin {
  for (const [name, hook] of Object.entries(hooks)) {
    if (!HOOKS.includes(name) || (hook !== undefined && typeof hook !== "function")) {
      throw new TypeError(`Tintline: "${name}" is no hook. A plugin may have the functions ${HOOKS.join(", ")}.`);
    }
  }
  return { ...hooks, runner };
}

/**
 * Makes a plugin whose line hooks depend only on a line's tokens and number.
 *
 * @param key Plugins with the same key do the same.
 */
export const definePurePlugin = (hooks: PluginHooks, key: unknown = hooks): Plugin => ({
  ...definePlugin(hooks),
  lineInputs: () => ({ key }),
});

export function checkPlugins(plugins: readonly Plugin[] = []): void {
  if (!Array.isArray(plugins as unknown)) throw new TypeError("Tintline: `plugins` must be an array.");
  const index = plugins.findIndex((plugin) => !plugin?.runner);
  if (index >= 0) {
    throw new TypeError(
      `Tintline: plugins[${index}] is no plugin. Call a built-in one, as in notation(), or make one with definePlugin.`,
    );
  }
}
