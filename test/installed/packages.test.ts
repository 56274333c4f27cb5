import path from "node:path";
import { describe, expect, test } from "vitest";
import { checkout, createFolder, evaluate, installApp, tarball } from "../packed/apps";

const REACT = ["react@19", "react-dom@19"];
const RENDER = `
  const { createElement } = await load("react");
  const { renderToString } = await load("react-dom/server");`;

/** For each package: what it needs beside it, one name for each wildcard entry, and a use that must hold this text. */
const PACKAGES = {
  tintline: {
    // An app's own `diff` and Shiki, in versions that Tintline does not use, must not stand in the way.
    peers: [...REACT, "@tanstack/react-virtual@3", "diff@8", "shiki@0.14", "twoslash@0.3", "typescript@5"],
    samples: ["languages/rust", "themes/dracula"],
    use: `${RENDER}
      const [{ CodeBlock }, { commonLanguages }, { defineLanguage }] =
        await Promise.all(["tintline", "tintline/languages", "tintline/core"].map(load));
      commonLanguages.register(defineLanguage({ name: "mine", keywords: ["fn"] }));
      return renderToString(createElement(CodeBlock, { code: "fn", language: "mine", theme: null }));`,
    holds: '<span class="token keyword">fn</span>',
  },
  core: {
    peers: [],
    samples: [],
    use: `const { defineLanguage, toHtml } = await load("@tintline/core");
      return toHtml("fn", { language: defineLanguage({ name: "mine", keywords: ["fn"] }), theme: null });`,
    holds: '<span class="token keyword">fn</span>',
  },
  languages: {
    peers: [],
    samples: ["rust"],
    use: `const { allLanguages } = await load("@tintline/languages/all");
      const [erlang, ruby] = await Promise.all(["erlang", "rb"].map(allLanguages.load));
      return erlang.tokenize("fun")[0][0].types + " " + ruby.name;`,
    holds: "keyword ruby",
  },
  themes: {
    peers: [],
    samples: ["dracula"],
    use: `return (await load("@tintline/themes/dracula")).default.plain.backgroundColor.toLowerCase();`,
    holds: "#282a36",
  },
  react: {
    peers: [...REACT, "@tanstack/react-virtual@3"],
    samples: [],
    use: `${RENDER}
      const { CodeBlock } = await load("@tintline/react");
      return renderToString(createElement(CodeBlock, { code: "fn", language: "rust", theme: null, copyButton: true }));`,
    holds: '<span class="token keyword">fn</span>',
  },
  tools: {
    peers: [],
    samples: [],
    use: `return (await load("@tintline/tools")).fromPrismCss(".token.tag .token.punctuation { color: red }").styles[0].types[0];`,
    holds: "tag.punctuation",
  },
};

const LOADERS = {
  import: "const load = (name) => import(name);",
  require: `import { createRequire } from "node:module";
    const require = createRequire(process.cwd() + "/");
    const load = (name) => require(name);`,
};

describe.each(Object.entries(PACKAGES))("%s", (folder, { peers, samples, use, holds }) => {
  const name = folder === "tintline" ? folder : `@tintline/${folder}`;

  test("is clean under publint and are-the-types-wrong", () => {
    const tools = createFolder(path.join(checkout, "test"));
    const wildcards = samples.length ? ["--include-entrypoints", ...samples] : [];
    expect(tools.run("npx", ["publint", "run", tarball(folder), "--strict"])).toContain("All good");
    expect(tools.run("npx", ["attw", tarball(folder), "--no-definitely-typed", ...wildcards])).toContain("No problems");
  });

  test("works from its own tarball, and has the same exports through import and require", () => {
    const app = installApp(`alone-${folder}`, [tarball(folder), ...peers]);
    const { exports } = JSON.parse(app.read(`node_modules/${name}/package.json`));
    const entries = [...Object.keys(exports).filter((entry) => !/\*|\.(?:json|css)$/.test(entry)), ...samples];
    const [imported, required] = Object.values(LOADERS).map((loader) =>
      evaluate(
        app,
        `${loader}
         const names = {};
         for (const entry of ${JSON.stringify(entries.map((entry) => path.posix.join(name, entry)))}) {
           names[entry] = Object.keys(await load(entry)).sort().join(" ");
         }
         console.log(JSON.stringify({ names, result: await (async () => { ${use} })() }));`,
      ),
    );
    expect(imported.result).toContain(holds);
    expect(required).toEqual(imported);
    expect(imported.names).toMatchSnapshot();
    expect(app.read(`node_modules/${name}/LICENSE`)).toContain("MIT");
    if (folder !== "languages") expect(app.read(`node_modules/${name}/dist/themes-notice.txt`)).toContain("Microsoft");
  });
});
