import type { Properties } from "@tintline/core";
import { inlineProps } from "@tintline/core/internal";
import type { ReactElement } from "react";
import type { Root } from "./frame";
import { toReact } from "./to-react";
import type { Listing } from "./use-listing";

export function renderInline({ allLines, block }: Listing, root: Root): ReactElement {
  const nodes = allLines().flatMap((line, at) => (at === 0 ? block.text(line) : ["\n", ...block.text(line)]));
  return <code {...inlineProps(block, root as Properties)}>{nodes.map(toReact)}</code>;
}
