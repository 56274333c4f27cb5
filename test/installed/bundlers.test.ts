import { readdirSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { launchChromium } from "../browser/chromium";
import { type App, createFolder, installApp, tarball } from "../packed/apps";

let app: App;
beforeAll(() => {
  app = installApp("bundlers", [
    tarball("tools"),
    ...["vite@8", "webpack@5", "webpack-cli@6", "html-webpack-plugin@5", "rollup@4", "@rollup/plugin-html@2"],
  ]);
});

const PAGE = `<!doctype html><html><head><meta charset="utf-8"><link rel="stylesheet" href="/tintline.css"></head>
<body><tintline-include src="examples/a.py"></tintline-include></body></html>`;

/** For each bundler: its command, and its config file around the options of the plugin. */
const BUNDLERS = {
  vite: {
    command: ["vite/bin/vite.js", "build"],
    config: (options) => `import { viteTintline } from "@tintline/tools";
      export default { plugins: [viteTintline(${options})], server: { host: "127.0.0.1" } };`,
  },
  webpack: {
    command: ["webpack/bin/webpack.js"],
    config: (options) => `import { webpackTintline } from "@tintline/tools";
      import Html from "html-webpack-plugin";
      export default { mode: "production", plugins: [new Html({ template: "index.html" }), webpackTintline(${options})] };`,
  },
  rollup: {
    command: ["rollup/dist/bin/rollup", "--config"],
    config: (options) => `import { rollupTintline } from "@tintline/tools";
      import html from "@rollup/plugin-html";
      import { readFileSync } from "node:fs";
      const template = () => readFileSync("index.html", "utf8");
      export default { input: "src/index.js", output: { dir: "dist" }, plugins: [rollupTintline(${options}), html({ template })] };`,
  },
};

let count = 0;
function createProject(name, options = {}) {
  const {
    command: [script, ...flags],
    config,
  } = BUNDLERS[name];
  const project = createFolder(app.at(`project-${count++}`));
  project.write({
    [`${name}.config.mjs`]: config(JSON.stringify({ theme: "dracula", ...options })),
    "index.html": PAGE,
    "src/index.js": "console.log(1);",
    "examples/a.py": "def first():\n    return '%MODE%'\n",
  });
  return { ...project, command: [app.at(`node_modules/${script}`), ...flags] };
}

describe.each(Object.keys(BUNDLERS))("%s", (name) => {
  test("builds its own pages and those of a folder", () => {
    const project = createProject(name, { input: "pages" });
    project.write({
      "pages/docs/b.html": '<tintline-include src="../../examples/a.py" lines="1" />',
      "pages/c.txt": "c",
    });
    project.run(process.execPath, project.command);
    expect(project.read("dist/index.html")).toMatch(/<body><pre .*keyword[^"]*">def<.*\n.* {4}<.*(?:%|&#37;)MODE/);
    expect(project.read("dist/docs/b.html")).toMatch(/^<pre .*function[^"]*">first<.*<\/pre>$/);
    expect(project.read("dist/c.txt")).toBe("c");
    const [, stylesheet] = /href="?\/([\w/-]+\.css)/.exec(project.read("dist/index.html"));
    expect(project.read(`dist/${stylesheet}`)).toMatch(/#282a36/i);
  });

  test("fails on a missing include, with file and line", () => {
    const project = createProject(name);
    project.write({ "index.html": PAGE.replace("a.py", "b.py"), "dist/old": "" });
    const { status, stdout, stderr } = project.tryRun(process.execPath, project.command);
    expect(status).not.toBe(0);
    expect(stdout + stderr).toMatch(/index\.html:\d: examples\/b\.py does not exist/);
    expect(readdirSync(project.at("dist"))).not.toContain("index.html");
  });

  test("builds again when an included file is edited", async () => {
    const project = createProject(name);
    project.start([...project.command, "--watch"]);
    await expect.poll(() => project.read("dist/index.html")).toContain("first");
    // No bundler says when its watcher is ready, so the edit is repeated.
    const edit = () => (project.write({ "examples/a.py": "def second(): pass" }), project.read("dist/index.html"));
    await expect.poll(edit, { interval: 1000 }).toContain("second");
  });
});

test("Vite's server shows includes and the stylesheet, and reloads the page after an edit", async () => {
  const project = createProject("vite");
  const output = project.start([project.command[0]], { NO_COLOR: "1" });
  await expect.poll(output).toContain("http://127.0.0.1");
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    const connected = page.waitForEvent("console", (message) => message.text().includes("connected"));
    await page.goto(/http:\S+/.exec(output())[0]);
    expect(await page.locator("pre").textContent()).toBe("def first():\n    return '%MODE%'");
    expect(await page.locator("pre").evaluate((pre) => getComputedStyle(pre).backgroundColor)).toBe("rgb(40, 42, 54)");
    await connected;
    project.write({ "examples/a.py": "def second(): pass" });
    await expect.poll(() => page.locator("pre").textContent()).toContain("second");
  } finally {
    await browser.close();
  }
});
