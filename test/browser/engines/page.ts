import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { setTimeout as pause } from "node:timers/promises";
import type { Input, Tab } from "./driver";

const ROLE_QUERIES = createRequire(import.meta.url).resolve("@testing-library/dom/dist/@testing-library/dom.umd.js");

/** Runs a job on the page's tab, when its turn has come. */
export type WithTab = <Result>(job: (tab: Tab) => Promise<Result>) => Promise<Result>;

/** A function, which is given `values`, or else an expression or statements. Returns a function's body. */
function bodyOf(script: string | ((...values: any[]) => unknown), ...values: string[]): string {
  if (typeof script !== "string") return `return (${script})(${values.join()})`;
  try {
    new Function(`(${script}\n)`);
    return `return (${script}\n)`;
  } catch {
    return script;
  }
}

const quote = (value: unknown): string => JSON.stringify(value) ?? "undefined";

/** "Control+Shift+z" holds the first two keys while it presses the last. */
function chord(keys: string): Input[] {
  const all = keys.replace("ControlOrMeta", "Control").split(/\+(?!$)/);
  return [
    ...all.map((key): Input => ({ type: "keyDown", key })),
    ...all.toReversed().map((key): Input => ({ type: "keyUp", key })),
  ];
}

/** The part of Playwright's `Page` that tests may use in every engine. A selector is plain CSS. */
export function createPage(withTab: WithTab) {
  const run = (body: string): Promise<any> => withTab((tab) => tab.run(body));
  const send = (...inputs: Input[]) => withTab((tab) => tab.send(inputs));

  async function waitForFunction(script) {
    while (!(await run(bodyOf(script)))) await pause(20);
  }

  let pointer = { x: 0, y: 0 };
  const mouse = {
    down: () => send({ type: "mouseDown" }),
    up: () => send({ type: "mouseUp" }),
    move(x: number, y: number, { steps = 1 } = {}) {
      const from = pointer;
      pointer = { x, y };
      const along = (start: number, end: number, step: number) => start + ((end - start) * (step + 1)) / steps;
      return send(
        ...Array.from({ length: steps }, (_, step): Input => {
          return { type: "mouseMove", x: along(from.x, x, step), y: along(from.y, y, step) };
        }),
      );
    },
  };

  const keyboard = {
    press: (keys: string) => send(...chord(keys)),
    down: (key: string) => send({ type: "keyDown", key }),
    up: (key: string) => send({ type: "keyUp", key }),
    type: (text: string) => send(...Array.from(text).flatMap((key) => chord(key === "\n" ? "Enter" : key))),
    insertText: (text: string) => run(`document.execCommand("insertText", false, ${quote(text)})`),
  };

  /** @param elements An expression for the array of elements. */
  function locate(elements: string, prepare = async () => {}) {
    async function evaluateAll(script, value?) {
      await prepare();
      return run(bodyOf(script, elements, quote(value)));
    }
    const count = () => evaluateAll((all) => all.length);
    async function waitFor() {
      let found: number;
      while ((found = await count()) === 0) await pause(20);
      if (found > 1) throw new Error(`${found} elements match ${elements}`);
    }
    async function evaluate(script, value?) {
      await waitFor();
      return run(bodyOf(script, `${elements}[0]`, quote(value)));
    }
    const nth = (at: number) => locate(`${elements}.slice(${at}).slice(0, 1)`, prepare);
    const focus = () => evaluate((element) => element.focus());
    const boundingBox = () =>
      evaluate((element) => {
        const { x, y, width, height } = element.getBoundingClientRect();
        return { x, y, width, height };
      });

    return {
      evaluate,
      evaluateAll,
      count,
      waitFor,
      nth,
      focus,
      boundingBox,
      first: () => nth(0),
      last: () => nth(-1),
      textContent: () => evaluate((element) => element.textContent),
      allTextContents: () => evaluateAll((all) => all.map((element) => element.textContent)),
      innerHTML: () => evaluate((element) => element.innerHTML),
      inputValue: () => evaluate((element) => element.value),
      getAttribute: (name: string) => evaluate((element, name) => element.getAttribute(name), name),
      press: (keys: string) => focus().then(() => keyboard.press(keys)),
      async fill(text: string) {
        await evaluate((element) => (element.focus(), element.select()));
        await keyboard.insertText(text);
      },
      async click({ position }: { position?: { x: number; y: number } } = {}) {
        await evaluate((element) => element.scrollIntoView({ block: "nearest", inline: "nearest" }));
        const { x, y, width, height } = await boundingBox();
        await mouse.move(x + (position?.x ?? width / 2), y + (position?.y ?? height / 2));
        await send({ type: "mouseDown" }, { type: "mouseUp" });
      },
      async screenshot() {
        const box = await boundingBox();
        const [left, top] = await run("return [scrollX, scrollY]");
        return withTab((tab) => tab.screenshot({ ...box, x: box.x + left, y: box.y + top }));
      },
    };
  }

  let queries: Promise<void> | undefined;
  const loadQueries = () => (queries ??= run(readFileSync(ROLE_QUERIES, "utf8")));

  return {
    mouse,
    keyboard,
    waitForFunction,
    evaluate: (script, value?) => run(bodyOf(script, quote(value))),
    locator: (selector: string) => locate(`[...document.querySelectorAll(${quote(selector)})]`),
    getByRole: (role: string, options: { name?: string } = {}) =>
      locate(`TestingLibraryDom.screen.queryAllByRole(${quote(role)}, ${quote(options)})`, loadQueries),
  };
}
