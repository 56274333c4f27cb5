import { spawn, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { inject, onTestFinished } from "vitest";

export const checkout = fileURLToPath(new URL("../..", import.meta.url));

/** Without what pnpm and Vitest add, so that nothing of the checkout can be found from an app. */
const environment = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(?:NODE_ENV|NODE_PATH|VITEST.*|TEST|(?:FORCE|NO)_COLOR|npm_(?!config_(?:registry|cache)$).*)$/.test(name),
  ),
);

export function createFolder(folder: string) {
  const at = (file: string) => path.join(folder, file);
  const tryRun = (command: string, args: string[], { env = {}, input = "" as string | Buffer } = {}) =>
    spawnSync(command, args, { cwd: folder, env: { ...environment, ...env }, input, encoding: "utf8", maxBuffer: 1e8 });
  return {
    at,
    read: (file: string) => readFileSync(at(file), "utf8"),
    write(files: Record<string, string | Buffer>) {
      for (const [file, content] of Object.entries(files)) {
        mkdirSync(path.dirname(at(file)), { recursive: true });
        writeFileSync(at(file), content);
      }
    },
    tryRun,
    /** The command's standard output. It throws if the command fails. */
    run(...call: Parameters<typeof tryRun>) {
      const { status, stdout, stderr, error } = tryRun(...call);
      if (status !== 0) throw new Error(`${call[0]} ${call[1].join(" ")} failed:\n${error ?? ""}${stdout}${stderr}`);
      return stdout;
    },
    /** Runs Node until the test ends, and returns a function for all that it has printed. */
    start(args: string[], env = {}) {
      const child = spawn(process.execPath, args, { cwd: folder, env: { ...environment, ...env } });
      onTestFinished(() => void child.kill());
      let output = "";
      for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
      return () => output;
    },
  };
}

export type App = ReturnType<typeof createFolder>;

/** Packs `tintline`, or the workspace package in this folder, once in a run. */
export function tarball(name = "tintline") {
  const file = path.join(inject("scratch" as never), `${name}.tgz`);
  const source = name === "tintline" ? checkout : path.join(checkout, "packages", name);
  if (!existsSync(file)) createFolder(source).run("npx", ["-y", "pnpm@10", "pack", "--out", file]);
  return file;
}

/** An app outside the checkout, made of the files in `template` and what `npm install` gives for `packages`. */
export function installApp(name: string, packages: string[], template?: URL): App {
  const app = createFolder(path.join(inject("scratch" as never), name));
  rmSync(app.at("."), { recursive: true, force: true });
  app.write({ "package.json": JSON.stringify({ name: "app", private: true }) });
  if (template) cpSync(template, app.at("."), { recursive: true });
  app.run("npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", ...packages]);
  return app;
}

/** Runs the text of a module in the app, and parses the JSON that it prints. Anything else that it says is a failure. */
export function evaluate(app: App, source: string) {
  const { stdout, stderr } = app.tryRun(process.execPath, ["--input-type=module"], { input: source });
  if (stderr) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** The `ts` and `tsx` blocks of a Markdown file of the checkout. */
export const examplesOf = (file: string) =>
  Array.from(readFileSync(path.join(checkout, file), "utf8").matchAll(/^```tsx?\n([^]*?)^```$/gm), ([, code]) => code);
