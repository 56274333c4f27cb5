import { beforeAll, describe, expect, test } from "vitest";
import { grammarNames, samplesOf } from "../../packages/languages/test/samples";
import { type App, evaluate, installApp, tarball } from "../packed/apps";

const BINARIES = process.platform === "darwin" ? "osx-bin" : "linux64-bin";
/** The last Hermes that was released by itself, with a machine to run code on. */
const HERMES = `node_modules/hermes-engine-cli/${BINARIES}`;
const DRACULA_STRING = "#ff79c6";

const samples = {
  ...Object.fromEntries(grammarNames.map((name) => [name, samplesOf(name)[0].code])),
  erlang: 'f() -> "One of Prism\'s".',
};

describe.each([
  {
    version: "0.71",
    packages: ["metro@0.73", "metro-react-native-babel-transformer@0.73"],
    transformer: "metro-react-native-babel-transformer",
    compiler: `${HERMES}/hermesc`,
    packageExports: ["off"],
  },
  {
    version: "0.83",
    packages: ["metro@0.83", "@react-native/metro-babel-transformer@0.83", "hermes-compiler@0.14"],
    transformer: "@react-native/metro-babel-transformer",
    compiler: `node_modules/hermes-compiler/hermesc/${BINARIES}/hermesc`,
    packageExports: ["on", "off"],
  },
])("the Metro of React Native $version", ({ version, packages, transformer, compiler, packageExports }) => {
  let app: App;
  beforeAll(() => {
    const common = [
      "react@18",
      "react-test-renderer@18",
      "hermes-engine-cli@0.12",
      "@babel/core@7",
      "@babel/runtime@7",
    ];
    app = installApp(
      `metro-${version}`,
      [tarball(), ...common, ...packages],
      new URL("fixtures/metro", import.meta.url),
    );
    app.write({ "samples.json": JSON.stringify(samples) });
  });

  test.each(packageExports)("with package exports %s, makes a bundle that Hermes runs as Node does", (setting) => {
    app.run(process.execPath, ["bundle.js", transformer, setting]);
    app.run(app.at(compiler), ["-emit-binary", "-w", "-out", "out.hbc", "out.js"]);
    const { colours, tokens } = JSON.parse(app.run(app.at(`${HERMES}/hermes`), ["-w", "out.js"]));
    expect(colours).toEqual(Array(4).fill(DRACULA_STRING));
    const expected = evaluate(
      app,
      `import { tokenize } from "tintline/core";
       import { allLanguages } from "tintline/languages/all";
       const tokens = {};
       for (const [name, code] of Object.entries(${JSON.stringify(samples)})) {
         tokens[name] = tokenize(code, await allLanguages.load(name));
       }
       console.log(JSON.stringify(tokens));`,
    );
    expect(tokens).toEqual(expected);
  });
});
