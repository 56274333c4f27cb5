import type { Bind } from "../highlight/types";

/** The lite entries know nothing by name. */
export const asGiven = ((options: object) => options) as Bind;
