import { expect, test, vi } from "vitest";
import { createRegistry } from "./create-registry";

const language = (name, ...aliases) => ({ name, aliases, states: { root: [] } });
const ruby = language("ruby", "rb");

test("names ignore case, blanks and the dot of an extension", () => {
  const registry = createRegistry([ruby]);
  for (const name of ["ruby", " Ruby\n", "RB", ".rb"]) expect(registry.get(name)).toBe(ruby);
});

test("the names of Object's members are just unknown", async () => {
  const registry = createRegistry([ruby]);
  for (const name of ["constructor", "__proto__", "", undefined]) {
    expect([registry.has(name), registry.get(name), await registry.load(name)]).toEqual([false, undefined, undefined]);
  }
});

test("a later language takes over the name and its aliases", () => {
  const registry = createRegistry([ruby, language("c")]);
  registry.alias("rb", ["gemfile"]);
  const mine = language("ruby");
  registry.register(mine);
  expect(registry.get("gemfile")).toBe(mine);
  expect(registry.list()).toEqual(["c", "ruby"]);
});

test("says what is wrong", () => {
  expect(() => createRegistry().alias("nope", "n")).toThrow(/unknown language "nope"/);
  expect(() => createRegistry([{} as any])).toThrow(/needs a name/);
});

test("loads once, and again after a failure", async () => {
  const load = vi.fn().mockRejectedValueOnce(new Error("offline")).mockResolvedValue({ default: ruby });
  const registry = createRegistry([{ name: "ruby", aliases: ["rb"], load }]);
  await expect(registry.load("rb")).rejects.toThrow("offline");
  expect([registry.has("rb"), registry.get("rb")]).toEqual([true, undefined]);
  expect(await Promise.all([registry.load("rb"), registry.load("ruby")])).toEqual([ruby, ruby]);
  expect(registry.get("rb")).toBe(ruby);
  expect(load).toHaveBeenCalledTimes(2);
});
