import { expect, test } from "vitest";
import { tokenize } from "../tokenizer/tokenize";
import { createRegistry } from "./create-registry";
import { defineLanguage } from "./define-language";
import { extendLanguage } from "./extend-language";
import { findLanguage } from "./find-language";

const definition: any = {
  name: "toy",
  aliases: ["old", "constructor"],
  dialects: { old: "comments" },
  states: { root: [[/#/, "operator"]], comments: [[/#.*/, "comment"]] },
};
const toy = defineLanguage(definition);
const firstType = (language, code = "# a") => tokenize(code, language)[0][0].types[0];

test("the alias chooses the dialect, in an array, a registry and a registry that loads", async () => {
  const lazy = createRegistry([{ name: "toy", aliases: ["old"], load: async () => toy }]);
  const old = findLanguage("OLD", [toy]);
  expect(firstType(old)).toBe("comment");
  expect(old.name).toBe("toy");
  expect(findLanguage("old", createRegistry([toy]))).toBe(old);
  expect(await lazy.load("old")).toBe(old);
  expect(lazy.get("old")).toBe(old);
  expect(await lazy.load("toy")).toBe(toy);
  expect(findLanguage("constructor", [toy])).toBe(toy);
});

test("an extension reaches the dialects", () => {
  const old = findLanguage("old", [extendLanguage(toy, { keywords: "go" })]);
  expect([firstType(old, "go"), firstType(old)]).toEqual(["keyword", "comment"]);
});

test.each([
  ["missing", /dialect "old".*no state "missing"/],
  ["root", /dialect "old".*cannot include it/],
  ["all", /dialect "old".*cannot include it/],
])("the state %s is refused", (old, message) => {
  const states = { ...definition.states, all: ["root"] };
  expect(() => defineLanguage({ ...definition, states, dialects: { old } })).toThrow(message);
});
