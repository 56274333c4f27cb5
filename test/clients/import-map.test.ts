import { cpSync } from "node:fs";
import { createRequire } from "node:module";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { type App, installApp, tarball } from "../packed/apps";
import { DRACULA_STRING, pageWith, visitFolder } from "./visit";

const REACT = ["react", "react/jsx-runtime", "react-dom/client"];

/** React has no ES modules of its own, so this does what a CDN does. Tintline's files are served as they are. */
async function convertReact(app: App) {
  const namesOf = (name) => Object.keys(createRequire(app.at("main.js"))(name)).join(", ");
  for (const name of REACT) {
    app.write({ [`sources/${name}.js`]: `import all from "${name}"; export const { ${namesOf(name)} } = all;` });
  }
  await build({
    entryPoints: REACT.map((name) => app.at(`sources/${name}.js`)),
    outdir: app.at("site/cdn"),
    define: { "process.env.NODE_ENV": '"production"' },
    format: "esm",
    bundle: true,
    splitting: true,
  });
}

test("an import map, and no bundler", async () => {
  const app = installApp(
    "import-map",
    [tarball(), "react@19", "react-dom@19"],
    new URL("fixtures/import-map", import.meta.url),
  );
  await convertReact(app);
  const imports = {
    ...Object.fromEntries(REACT.map((name) => [name, `/cdn/${name}.js`])),
    tintline: "/tintline/index.js",
    "tintline/compat": "/tintline/compat.js",
    "tintline/lite": "/tintline/lite.js",
    "tintline/languages/ruby": "/tintline/languages/ruby.js",
  };
  const scripts = `<script type="importmap">${JSON.stringify({ imports })}</script><script type="module" src="/main.js"></script>`;
  app.write({ "site/index.html": pageWith(scripts), "site/main.js": app.read("main.js") });
  cpSync(app.at("node_modules/tintline/dist"), app.at("site/tintline"), { recursive: true });
  const { messages, colorOf } = await visitFolder(app, "site");
  expect(messages).toEqual([]);
  for (const part of ["compat", "block", "lite"]) expect(await colorOf("hi", `#${part}`), part).toBe(DRACULA_STRING);
});
