import path from "node:path";
import type { VitePlugin } from "unplugin";
import type { Config } from "../settings/config";
import { stylesheetOf, stylesheetPath } from "../settings/settings";
import { expandPage, isPage } from "../site/expand-page";
import { addSite, withSettings } from "./bundle-pages";

/** Vite would take `%MODE%` in the code for one of its variables. */
const hidePercents = (html: string): string => html.replaceAll("%", "&#37;");

export function viteHooks(config: Config): Partial<VitePlugin> {
  let project = { root: process.cwd(), outDir: "", isBuild: true };
  let watchInServer: (file: string) => void = () => {};
  const stylesheet = path.posix.join("/", stylesheetPath(config));

  const expand = (html: string, file: string, watch: (file: string) => void): Promise<string> =>
    withSettings(config, project, watch, async (settings) =>
      String(await expandPage(Buffer.from(html), file, settings, hidePercents)),
    );

  return {
    configResolved({ root, build, command }) {
      project = { root, outDir: build.outDir, isBuild: command === "build" };
    },
    configureServer({ watcher, ws }) {
      const watched = new Set<string>();
      watchInServer = (file) => (watched.add(file), watcher.add(file));
      watcher.on("all", (_, file) => watched.has(path.resolve(file)) && ws.send({ type: "full-reload" }));
    },
    // A page links the stylesheet as if it were a file in the root, and Vite bundles it like any other.
    resolveId: (id) => (id.split("?")[0] === stylesheet ? id : undefined),
    load(id) {
      if (id.split("?")[0] === stylesheet)
        return withSettings(config, project, (file) => this.addWatchFile(file), stylesheetOf);
    },
    // Only this hook can add files to watch in a build, and only the next one sees pages in the server.
    transform(html, id) {
      if (project.isBuild && isPage(id)) return expand(html, id, (file) => this.addWatchFile(file));
    },
    transformIndexHtml: {
      order: "pre",
      handler: (html, { filename }) => (project.isBuild ? html : expand(html, filename, watchInServer)),
    },
    async buildStart() {
      if (!project.isBuild || !config.input) return;
      const write = (fileName: string, source: Uint8Array): string =>
        this.emitFile({ type: "asset", fileName, source });
      await withSettings(
        config,
        project,
        (file) => this.addWatchFile(file),
        (settings) => addSite(settings.input as string, write, settings),
      );
    },
  };
}
