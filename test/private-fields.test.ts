import { readdirSync, readFileSync } from "node:fs";
import { allLanguages } from "@tintline/languages/all";
import { expect, test } from "vitest";
import { PRIVATE_FIELDS } from "../scripts/library-build";

const isShortened = (name) => PRIVATE_FIELDS.test(name);

test("the build shortens the name of no grammar's state, which rules refer to by a string", async () => {
  const files = readdirSync(new URL("../packages/languages/src/grammars", import.meta.url));
  const grammars = await Promise.all(files.map((file) => allLanguages.load(file.replace(/\.ts$/, ""))));
  const states = grammars.flatMap((grammar) => Object.keys((grammar as any)?.states ?? {}));
  expect([states.includes("root"), states.filter(isShortened)]).toEqual([true, []]);
});

test("the build shortens no field of Prism's engine, which it bundles", () => {
  const engine = readFileSync(new URL("../node_modules/refractor/lib/prism-core.js", import.meta.url), "utf8");
  const fields = engine.match(/(?<=\.)\w+/g);
  expect([fields.includes("tokenize"), fields.filter(isShortened)]).toEqual([true, []]);
});
