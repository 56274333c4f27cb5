import { groupRanges, layoutOf, runMakerOf } from "@tintline/core/internal";
import type { ReactElement } from "react";
import { type Root, withRoot } from "./frame";
import { toReact } from "./to-react";
import type { Listing } from "./use-listing";

export function renderInline({ lines, look: { styler, block, part } }: Listing, root: Root): ReactElement {
  const link = { style: styler.plain && layoutOf(0).link };
  const nodes = lines.flatMap((line, at) => [...(at ? ["\n"] : []), ...groupRanges(line, runMakerOf(styler), link)]);
  const props = part({ className: block.pre.className, style: styler.plain }, "code-inline");
  return <code {...withRoot(props, root)}>{nodes.map(toReact)}</code>;
}
