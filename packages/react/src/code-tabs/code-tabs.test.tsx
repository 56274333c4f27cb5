// @vitest-environment jsdom
import { cleanup, render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { afterEach, expect, it, vi } from "vitest";
import { CodeTabs } from "../entries";

afterEach(cleanup);

const tabs = [
  { title: "One", code: "// note\none" },
  { title: "Two", value: "second", code: "two # note", language: "py" },
  { title: "One", code: "three" },
];
const shown = () => screen.getByRole("tabpanel").textContent;

it("moves around with the arrows, also between tabs of one name", async () => {
  const onValueChange = vi.fn();
  render(<CodeTabs tabs={tabs} language="js" defaultValue="second" onValueChange={onValueChange} />);
  await userEvent.tab();
  const seen = [];
  for (const key of ["ArrowRight", "ArrowRight", "ArrowLeft", "Home"]) {
    await userEvent.keyboard(`{${key}}`);
    seen.push(shown());
  }
  expect(seen).toEqual(["three", "// note\none", "three", "// note\none"]);
  expect(onValueChange).toHaveBeenLastCalledWith("One");
});

it("leaves the choice to a parent that controls it", async () => {
  const onValueChange = vi.fn();
  const { rerender } = render(<CodeTabs tabs={tabs} language="js" value="unknown" onValueChange={onValueChange} />);
  await userEvent.click(screen.getByRole("tab", { name: "Two" }));
  expect([shown(), onValueChange.mock.calls]).toEqual(["// note\none", [["second"]]]);
  rerender(<CodeTabs tabs={tabs} language="js" value="second" />);
  expect(shown()).toBe("two # note");
});

it("hides the comments of every tab, each by its own language", async () => {
  render(<CodeTabs tabs={tabs} language="js" commentSwitch />);
  await userEvent.click(screen.getByRole("switch", { checked: true }));
  expect(shown()).toBe("one");
  await userEvent.click(screen.getByRole("tab", { name: "Two" }));
  expect(shown()).toBe("two");
});

it("takes no tabs, and names malformed ones", () => {
  expect(render(<CodeTabs tabs={[]} />).container.textContent).toBe("");
  expect(() => render(<CodeTabs tabs={["a"] as never} />)).toThrow("`tabs` must be an array of objects");
});
