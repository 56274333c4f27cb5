import type { Line } from "@tintline/core";
import { type Block, editorParts, type ElementNode, type PartNames, type PartProps } from "@tintline/core/internal";
import { keepMetrics } from "./keep-metrics";

export const editorPartsOf = (block: Block): PartProps<PartNames<typeof editorParts>> => block.partsOf(editorParts);

/** A line whose text stays under the textarea's. With no `number`, it leaves the gutter empty. */
export function drawEditorLine(block: Block, line: Line, number?: number): ElementNode {
  const node = { tag: "span", props: block.lineProps(line), children: [...block.text(line), "\n"] };
  const kept = keepMetrics(node, block.part("line").style ?? {}, block.settings.classPrefix ?? "");
  return { ...kept, children: [...block.gutter(line, number), ...kept.children] };
}
