import { inlineProps } from "@tintline/core/internal";
import type { ReactElement } from "react";
import { type Root, withRoot } from "./frame";
import { toReact } from "./to-react";
import type { Listing } from "./use-listing";

export function renderInline({ lines, look }: Listing, root: Root): ReactElement {
  const nodes = lines.flatMap((line, at) => (at === 0 ? look.text(line) : ["\n", ...look.text(line)]));
  return <code {...withRoot(inlineProps(look), root)}>{nodes.map(toReact)}</code>;
}
