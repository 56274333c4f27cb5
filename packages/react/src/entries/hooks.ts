export type { LinePlace } from "../hooks/line-place";
export type { LineSelection } from "../hooks/line-selection";
export { scrollToLine } from "../hooks/scroll-to-line";
export { useFollow } from "../hooks/use-follow";
export { type LineSelectionOptions, useLineSelection } from "../hooks/use-line-selection";
export { type SearchOptions, useSearch } from "../hooks/use-search";
