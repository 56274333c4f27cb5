import json from "@tintline/languages/json";
import { act, createRef } from "react";
import { create } from "react-test-renderer";
import { expect, it, vi } from "vitest";
import { CodeEditor } from "../entries/lite";
import { VirtualCodeBlock } from "../entries/virtual-lite";

vi.stubGlobal("IS_REACT_ACT_ENVIRONMENT", true);

async function mount(element) {
  let tree;
  await act(() => void (tree = create(element)));
  return tree;
}

it("mounts, edits and unmounts under react-test-renderer, whose refs are null", async () => {
  const [onValueChange, ref] = [vi.fn(), createRef<HTMLTextAreaElement>()];
  const tree = await mount(<CodeEditor language={json} defaultValue="1" onValueChange={onValueChange} ref={ref} />);
  await act(() => tree.root.findByType("textarea").props.onChange({ target: { value: "true" } }));
  expect(onValueChange.mock.calls).toEqual([["true"]]);
  expect(tree.root.findByType("textarea").props.value).toBe("true");
  expect(ref.current).toBe(null);
  await act(() => tree.unmount());
});

it("shows the first lines of a virtual block there too", async () => {
  const tree = await mount(<VirtualCodeBlock language={json} code="12345" />);
  expect(JSON.stringify(tree.toJSON())).toContain("12345");
  await act(() => tree.unmount());
});
