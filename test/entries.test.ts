import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { LIBRARIES, type Library } from "../scripts/entries";
import { generate } from "../scripts/manifests";

const inPackages = (file) => new URL(`../packages/${file}`, import.meta.url);
const entries = Object.values<Library>(LIBRARIES).flatMap((library) => Object.values(library.entries));

test("every package.json agrees with the table of entries (else run `pnpm entries`)", () => {
  for (const [file, text] of generate()) expect(readFileSync(file, "utf8"), file).toBe(text);
});

test("every source in the table exists", () => {
  const sources = entries.flatMap(({ source, serverSource }) => [source, serverSource ?? []].flat());
  expect(sources.filter((source) => !existsSync(inPackages(source)))).toEqual([]);
});

test("react/src/entries holds one file for each entry, and nothing else", () => {
  const folder = "react/src/entries/";
  const listed = new Set(entries.map(({ source }) => source).filter((source) => source.startsWith(folder)));
  expect(new Set(readdirSync(inPackages(folder)).map((file) => folder + file))).toEqual(listed);
});
