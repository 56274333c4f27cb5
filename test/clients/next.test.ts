import { beforeAll, describe, expect, test } from "vitest";
import { type App, installApp, tarball } from "../packed/apps";
import { DRACULA_STRING, visit } from "./visit";

/** Part of a word list of the JavaScript grammar. */
const GRAMMAR = /continue debugger default/;
const env = { NEXT_TELEMETRY_DISABLED: "1", NO_COLOR: "1" };

let app: App;
beforeAll(() => {
  app = installApp(
    "next",
    [tarball(), "next@16", "react@19", "react-dom@19"],
    new URL("fixtures/next", import.meta.url),
  );
});

describe.each(["--turbopack", "--webpack"])("a Next.js App Router build with %s", (bundler) => {
  beforeAll(() => void app.run("npx", ["next", "build", bundler], { env }));

  async function open(path: string) {
    const output = app.start(["node_modules/next/dist/bin/next", "start", "-H", "127.0.0.1", "-p", "0"], env);
    await expect.poll(output).toContain("Ready");
    return visit(/http:\S+/.exec(output())[0] + path);
  }

  test("renders in a server component, and sends no grammar", async () => {
    const { page, messages, scripts, colorOf } = await open("/");
    for (const part of ["highlight", "block", "tabs", "lazy"]) {
      expect(await colorOf("hi", `#${part}`), part).toBe(DRACULA_STRING);
    }
    await page.getByRole("tab", { name: "b.rs" }).click();
    expect(await colorOf("bye")).toBe(DRACULA_STRING);
    await page.getByRole("button", { name: "Copy code" }).click();
    await page.getByText("Copied").waitFor();
    expect([GRAMMAR.test(await scripts()), (await scripts()).includes("defmodule")]).toEqual([false, false]);
    expect(await scripts()).not.toContain("Tab indents");
    expect(messages).toEqual([]);
  });

  test("loads a language on demand in a client component", async () => {
    const { messages, colorOf } = await open("/lazy");
    expect(await colorOf("hi")).toBe(DRACULA_STRING);
    expect(messages).toEqual([]);
  });

  test("renders react-syntax-highlighter's alias on the server, and hydrates it", async () => {
    const { page, messages, colorOf } = await open("/alias");
    const html = await (await page.request.get(page.url())).text();
    for (const word of ["server", "hydrated"]) expect(html).toContain(`62%)">&quot;${word}&quot;`);
    await page.locator("#hydrated").click();
    expect(await colorOf("clicked")).toBe("rgb(152, 195, 121)");
    expect(messages).toEqual([]);
  });

  test.each(["/editor", "/form"])("edits at %s", async (path) => {
    const { page, messages, scripts, colorOf } = await open(path);
    await page.getByRole("textbox").press("ControlOrMeta+End");
    await page.keyboard.type('say("typed")');
    expect(await colorOf("typed")).toBe(DRACULA_STRING);
    expect(GRAMMAR.test(await scripts())).toBe(true);
    expect(messages).toEqual([]);
  });
});
