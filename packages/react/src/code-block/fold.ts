import { drawFold, type Labels } from "@tintline/core/internal";
import type { ReactNode } from "react";
import type { Look } from "./look";
import { drawElement } from "./to-react";

/** `count` lines behind a row that opens and closes them. It goes among the lines, inside the `code` element. */
export const renderFold = (look: Look, count: number, lines: ReactNode, labels?: Labels): ReactNode =>
  drawFold(drawElement, look, count, lines, labels);
