export const BYTE_ORDER_MARK = 0xfeff;

export const START_MARK = 0;
export const PLAIN_MARK = 1;

/** In place of the offset at which a match ends. */
export const NO_MATCH = -1;
