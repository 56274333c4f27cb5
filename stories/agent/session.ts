import { themes } from "@tintline/themes";
import { useEffect, useState } from "react";

export const theme = { light: themes.tintlineLight, dark: themes.tintlineDark };

export const answer = [
  "The total ignores how many of an item the cart holds. I will count the quantity, and write a test first.",
  `import { expect, it } from "vitest";
import { Cart } from "./cart";

it("counts each item as often as it was added", () => {
  const cart = new Cart();
  cart.add({ name: "Tea", price: 450, quantity: 2 });
  cart.add({ name: "Cup", price: 900, quantity: 1 });
  expect(cart.total).toBe(1800);
});

it("is free when it is empty", () => {
  expect(new Cart().total).toBe(0);
});`,
  "The suite passes with the change. Please review it: each hunk can be accepted by itself.",
] as const;

const passed = (at: number): string =>
  `\x1b[32m✓\x1b[0m src/orders/order-${at + 1}.test.ts \x1b[2m(${3 + (at % 7)} tests)\x1b[0m`;

export const log = [
  "$ npm test",
  ...Array.from({ length: 80 }, (_, at) => passed(at)),
  "\x1b[1;32m80 files passed\x1b[0m",
].join("\n");

const product = (at: number): string => `export const product${at}: Item = {
  name: "${["Tea", "Cup", "Kettle", "Tray"][at % 4]} no. ${at}",
  price: ${450 + ((at * 37) % 2000)},
};
`;

export const catalogue = [
  'import type { Item } from "./item";\n',
  ...Array.from({ length: 4000 }, (_, at) => product(at + 1)),
].join("\n");

/** How much of a text has arrived, at `step` characters every 30 ms. */
export function useArrived(length: number, step: number, streams: boolean): number {
  const [arrived, setArrived] = useState(0);
  const isDone = !streams || arrived >= length;
  useEffect(() => {
    if (isDone) return;
    const timer = setInterval(() => setArrived((old) => old + step), 30);
    return () => clearInterval(timer);
  }, [isDone, step]);
  return isDone ? length : arrived;
}
