import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { expect, test } from "vitest";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Does what a framework does to a module that begins with "use client". */
const clientReferences = {
  name: "client-references",
  setup(build) {
    build.onLoad({ filter: /packages.react.*\.tsx?$/ }, ({ path }) => {
      const source = readFileSync(path, "utf8");
      if (!source.startsWith('"use client"')) return;
      const references = Array.from(
        source.matchAll(/^export (?:const|function) (\w+)/gm),
        ([, name]) => `export const ${name} = registerClientReference(() => {}, "client", "${name}");`,
      );
      const contents = `import { registerClientReference } from "react-server-dom-turbopack/server";${references.join("")}`;
      return { contents, resolveDir: here(".") };
    });
  },
};

/** What React's server renderer writes for this fixture, in a new process. */
async function flightOf(fixture, mode = "production") {
  const { outputFiles } = await build({
    entryPoints: [here(`fixtures/${fixture}`)],
    tsconfig: here("../tsconfig.base.json"),
    conditions: ["react-server"],
    define: { "process.env.NODE_ENV": JSON.stringify(mode) },
    platform: "node",
    plugins: [clientReferences],
    bundle: true,
    write: false,
  });
  const { stdout, stderr } = spawnSync(process.execPath, { input: outputFiles[0].text, encoding: "utf8" });
  expect(stderr).toBe("");
  return stdout;
}

test("the components render as server components, and only their interactive parts are left to the client", async () => {
  const stdout = await flightOf("server-page.tsx");
  const keywords = Array.from(stdout.matchAll(/"token keyword[^"]*",[^\]]*?"children":"(\w+)"/g), ([, word]) => word);
  expect(new Set(keywords)).toEqual(new Set(["let", "defmodule", "def", "pass"]));
  expect(stdout.match(/(?<=client#)\w+/g).sort()).toEqual([
    "CodeEditor",
    "CopyControl",
    "TabList",
    "TabPanel",
    "TabsShell",
  ]);
});

test.each(["production", "development"])(
  "waiting for a language leaves a component's other waits alone, in %s",
  async (mode) => {
    const flight = await flightOf("server-waits.tsx", mode);
    expect(/"seen: (.*?)"/.exec(flight)?.[1]).toBe("before Ada, comment, after Grace, comment, plain");
  },
);

test("Pre renders as a server component, and waits for a language", async () => {
  const flight = await flightOf("server-markdown.tsx");
  const keywords = Array.from(
    flight.matchAll(/"token [\w -]*keyword[^"]*",[^\]]*?"children":"(\w+)"/g),
    ([, word]) => word,
  );
  expect(new Set(keywords)).toEqual(new Set(["let", "def", "import"]));
  expect(new Set(flight.match(/(?<=client#)\w+/g))).toEqual(new Set(["CopyControl"]));
});

test("CodeDiff renders as a server component, with the colours of its folded lines", async () => {
  const flight = await flightOf("server-diff.tsx");
  const keywords = Array.from(
    flight.matchAll(/"token [\w -]*keyword[^"]*",[^\]]*?"children":"(\w+)"/g),
    ([, word]) => word,
  );
  expect(new Set(keywords)).toEqual(new Set(["const", "let", "var", "defmodule"]));
  expect(new Set(flight.match(/(?<=client#)\w+/g))).toEqual(new Set(["CopyControl", "SplitView"]));
});
