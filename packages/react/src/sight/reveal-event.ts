/** Asks an element that stands for lines to draw them. Its `detail` is the line that is wanted. */
export const REVEAL_EVENT = "tintline-reveal";
