import { readdirSync, rmSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { beforeAll, expect, test } from "vitest";
import { type App, checkout, evaluate, installApp, tarball } from "../packed/apps";
import { DRACULA_STRING, pageWith, visitFolder } from "./visit";

const ORIGINAL = "react-syntax-highlighter";
const ENTRY = `tintline/${ORIGINAL}`;
const CLIENTS = [`@assistant-ui/${ORIGINAL}@0.14`, "react-code-blocks@0.1", `${ORIGINAL}-virtualized-renderer@1`];

let app: App;
beforeAll(() => {
  const packages = [tarball(), "vite@8", "react@19", "react-dom@19", "@types/react@19", `@types/${ORIGINAL}@15`];
  const fixture = new URL("fixtures/syntax-highlighter", import.meta.url);
  app = installApp("syntax-highlighter", ["--legacy-peer-deps", ...packages, ...CLIENTS], fixture);
  // The clients bring their own copies of the original, none of which may be needed.
  for (const copy of app.run("npm", ["query", `#${ORIGINAL}`]).matchAll(/"path": "(.*)"/g))
    rmSync(copy[1], { recursive: true });
});

test("three libraries that depend on the original, and prism-react-renderer 1, run on the aliases", async () => {
  const alias = { [ORIGINAL]: ENTRY, "prism-react-renderer": "tintline/compat" };
  app.write({
    "vite.config.mjs": `export default { resolve: { alias: ${JSON.stringify(alias)} } };`,
    "index.html": pageWith('<script type="module" src="/main.jsx"></script>'),
  });
  app.run("npx", ["vite", "build"], { env: { NODE_ENV: "development" } });
  const { page, messages, colorOf } = await visitFolder(app, "dist");

  const ONE_DARK_STRING = "rgb(152, 195, 121)";
  expect([await colorOf("hi", "#assistant"), await colorOf("fetched")]).toEqual([ONE_DARK_STRING, ONE_DARK_STRING]);
  expect(await colorOf("hi", "#version-1")).toBe(DRACULA_STRING);

  expect(await colorOf("hi", "#blocks")).toBe("rgb(241, 250, 140)");
  const rows = page.locator("#blocks code > span");
  expect(await rows.allTextContents()).toEqual(['1say("hi")\n', '2say("bye")']);
  expect(await rows.evaluateAll((all) => all.map((row) => row.style.opacity))).toEqual(["0.3", "1"]);

  const list = page.locator("#virtualized .ReactVirtualized__List");
  expect(await colorOf("line0")).toBe("rgb(33, 145, 97)");
  await list.evaluate((element) => element.scrollTo(0, 4000 * 20));
  await list.getByText('"line4000"').waitFor();
  expect(await list.getByText("say").count()).toBeLessThan(50);
  expect(messages).toEqual([]);
});

const LOADERS = {
  import: "const load = (name) => import(name);",
  require: `import { createRequire } from "node:module";
    const load = createRequire(process.cwd() + "/");`,
};

test.each(Object.entries(LOADERS))("every path of the original loads in Node, through %s", (how, loader) => {
  const original = path.join(checkout, "node_modules", ORIGINAL, "dist/esm");
  const files = readdirSync(original, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".js"));
  const { faults, docco, pages } = evaluate(
    app,
    `${loader}
     const { createElement } = await load("react");
     const { renderToStaticMarkup } = await load("react-dom/server");
     const at = (file) => load("${ENTRY}/dist/" + file);
     const faults = [];
     for (const file of ${JSON.stringify(files)}) {
       const spellings = [file, file.slice(0, -3), file.replace(/\\/index.js$/, "")];
       const modules = await Promise.all(spellings.flatMap((each) => [at("esm/" + each), at("cjs/" + each)]));
       const values = modules.map((module) => module.default ?? module.dracula ?? module.json);
       if (!values[0] || new Set(values).size > 1) faults.push(file);
     }
     const { Prism, PrismLight, Light } = await load("${ENTRY}");
     (await at("esm/prism-light")).default.registerLanguage("tsx", (await at("esm/languages/prism/tsx")).default);
     Light.registerLanguage("haskell", (await at("esm/languages/hljs/haskell")).default);
     const render = (build, language) => renderToStaticMarkup(createElement(build, { language, useInlineStyles: false }, "if"));
     console.log(JSON.stringify({
       faults,
       docco: (await at("cjs/styles/hljs")).docco.hljs.background,
       pages: [render(Prism, "erlang"), render(PrismLight, "js"), render(Light, "hs")],
     }));`,
  );
  expect([files.length > 600, faults, docco]).toEqual([true, [], "#f8f8ff"]);
  expect(pages, how).toEqual(Array(3).fill(expect.stringMatching(/keyword[^>]*>if</)));
});

test("a theme of version 1 is what `require` returns", () => {
  const source = `${LOADERS.require} console.log(JSON.stringify(load("tintline/compat/themes/dracula")));`;
  expect(Object.keys(evaluate(app, source))).toEqual(["plain", "styles"]);
});

test.each([
  ["bundler", { module: ts.ModuleKind.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler }],
  [
    "node10",
    { module: ts.ModuleKind.CommonJS, moduleResolution: ts.ModuleResolutionKind.Node10, esModuleInterop: true },
  ],
])("a program typed against the original's types compiles with the imports changed, under %s", (_, resolution) => {
  app.write({ "changed.tsx": app.read("typed.tsx").replaceAll(`"${ORIGINAL}`, `"${ENTRY}`) });
  const options = { strict: true, skipLibCheck: true, jsx: ts.JsxEmit.ReactJSX, target: ts.ScriptTarget.ES2022 };
  const faultsIn = (file: string, types: string[]) =>
    ts
      .getPreEmitDiagnostics(
        ts.createProgram([app.at(file)], {
          ...options,
          ...resolution,
          types,
          typeRoots: [app.at("node_modules/@types")],
        }),
      )
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
  expect([faultsIn("typed.tsx", [ORIGINAL]), faultsIn("changed.tsx", [])]).toEqual([[], []]);
});
