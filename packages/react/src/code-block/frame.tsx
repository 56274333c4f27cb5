import type { Properties } from "@tintline/core";
import { type Block, drawFrame, frameProps, hasFrame, unframedProps } from "@tintline/core/internal";
import type { ReactElement, ReactNode, Ref } from "react";
import { type Frame, renderHeader, showsHeader } from "./header";
import { drawElement } from "./to-react";
import type { RootAttributes } from "./types";

/** What a caller gave for the outermost element. */
export type Root = RootAttributes & { ref?: Ref<HTMLElement> };

/** A `pre` around `code`. With a header, a copy button or a caption, a `figure` around those. */
export function renderFrame(block: Block, frame: Frame, root: Root, code: ReactNode): ReactElement {
  const hasHeader = showsHeader(frame);
  if (!hasHeader && !hasFrame(frame)) return <pre {...unframedProps(block, root as Properties)}>{code}</pre>;
  return drawFrame(drawElement, block, {
    root: frameProps(block, root as Properties),
    top: [renderHeader(block, frame)],
    code,
    caption: frame.caption,
    hasHeader,
  }) as ReactElement;
}
