// Tables are indexed by slot: an ASCII code, one of the next two, or any of these plus LINE_START.
export const BEYOND_ASCII = 128;
export const LINE_END = 129;
export const LINE_START = 130;
export const SLOTS = 260;

export const SPACE = 32;
export const NO_BREAK_SPACE = 160;
export const BYTE_ORDER_MARK = 0xfeff;

export const START_MARK = 0;
export const PLAIN_MARK = 1;

/** In place of the offset at which a match ends. */
export const NO_MATCH = -1;
