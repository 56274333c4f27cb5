import { pathToFileURL } from "node:url";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { checkout, evaluate, examplesOf, installApp, tarball } from "../packed/apps";

test.each([
  ["tarball", tarball],
  // This installs the last commit, not the working tree.
  ["git", () => `git+${pathToFileURL(checkout)}`],
])("the README's example renders, and the command runs, after an install from %s", (name, source) => {
  const app = installApp(`readme-${name}`, [source(), "react@19", "react-dom@19"]);
  const [example] = examplesOf("README.md");
  for (const [format, file] of [
    ["esm", "code.mjs"],
    ["cjs", "code.cjs"],
  ] as const) {
    app.write({ [file]: transformSync(example, { loader: "tsx", jsx: "automatic", format, platform: "node" }).code });
    const html = evaluate(
      app,
      `import { createElement } from "react";
       import { renderToString } from "react-dom/server";
       import { Code } from "./${file}";
       console.log(JSON.stringify(renderToString(createElement(Code, { code: "const a = <b />;" }))));`,
    );
    expect(html).toMatch(/^<pre class="prism-code language-tsx" style="color:#f8f8f2;background-color:#282a36">/i);
    expect(html).toMatch(/<span class="token keyword[^"]*" style="color:[^"]+">const<\/span>/);
    expect(html.replace(/<[^>]*>/g, "")).toBe("const a = &lt;b /&gt;;");
  }

  // Each of these takes another of the libraries that are bundled with the command.
  app.write({
    "pages/a.html": '<tintline-include src="../a.erl" encoding="shift_jis"></tintline-include>',
    "a.erl": Buffer.from([...Buffer.from("% "), 0x82, 0xa0]),
    "theme.css": ".token.comment { color: #123456 }",
  });
  app.run("npx", ["--no", "tintline", "build", "pages", "out", "-t", "theme.css", "-f", "inline"]);
  expect(app.read("out/a.html")).toContain('style="color:#123456">% &#12354;<');
});
