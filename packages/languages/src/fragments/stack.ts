/** As `pop`, this leaves every state but the root: the tokenizer's stack is never deeper. */
export const ALL_STATES = 500;
