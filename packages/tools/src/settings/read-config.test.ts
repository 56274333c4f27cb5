import path from "node:path";
import { expect, test, vi } from "vitest";
import { folderWith } from "../../test/folder";
import { findConfig, readConfig } from "./read-config";

async function configAmong(files, encoding?) {
  const warn = vi.fn();
  const file = findConfig(folderWith(files), warn);
  const config = file && (await readConfig(file, warn, encoding));
  return { name: file && path.basename(file), config, warnings: warn.mock.calls.flat() };
}

test("tintline.config.jsonc is found", async () => {
  expect(await configAmong({ "tintline.config.jsonc": '// Ours\n{ "wrap": true, }' })).toEqual({
    name: "tintline.config.jsonc",
    config: { wrap: true },
    warnings: [],
  });
});

test.each([
  [["ts"], "tintline.config.ts is not read: a config file is one of tintline.config.js,"],
  [["json", "jsonc"], "tintline.config.jsonc is not read: tintline.config.json is read instead."],
])("a config that is passed over among %j is named", async (endings, warning) => {
  const { warnings } = await configAmong(
    Object.fromEntries(endings.map((ending) => [`tintline.config.${ending}`, {}])),
  );
  expect(warnings).toEqual([expect.stringContaining(warning)]);
});

test.each([
  ["mjs", "\uFEFFexport default {};"],
  ["mjs", "export default {};"],
  ["cjs", "\uFEFFmodule.exports = {};"],
])("a .%s config in UTF-16 is refused with its cause", async (ending, text) => {
  await expect(configAmong({ [`tintline.config.${ending}`]: Buffer.from(text, "utf16le") })).rejects.toThrow(
    `tintline.config.${ending} is in UTF-16, which Node cannot import`,
  );
});

test("a module in a code page opens, with a warning", async () => {
  const text = Buffer.from("// café\nmodule.exports = { wrap: true };", "latin1");
  expect(await configAmong({ "tintline.config.cjs": text })).toMatchObject({
    config: { wrap: true },
    warnings: [expect.stringContaining("is not UTF-8")],
  });
});

test("JSON in a code page is read in the encoding that is named", async () => {
  const { config } = await configAmong({ "tintline.config.json": Buffer.from('{ "input": "é" }', "latin1") }, "latin1");
  expect(config).toEqual({ input: "é" });
});
