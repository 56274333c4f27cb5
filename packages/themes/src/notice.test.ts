import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

test("the copyright notices name every theme", () => {
  const words = readFileSync(new URL("../notice.txt", import.meta.url), "utf8").split(/\W+/);
  const names = readdirSync(new URL(".", import.meta.url)).flatMap((file) => /^(.*)\.json$/.exec(file)?.[1] ?? []);
  expect(names).toContain("dracula");
  expect(names.filter((name) => !words.includes(name))).toEqual([]);
});
