import type { Grammar } from "@tintline/core";
import { PROMPT_SIGN, SHELL_WORD, shellStates, toTyped } from "../fragments/shell";

const createBash = (): Grammar => ({
  name: "bash",
  aliases: ["sh", "shell", "zsh", "ksh", "shellscript", "console"],
  wordCharacters: SHELL_WORD,
  states: { ...shellStates("root", "^"), prompt: [[/\$ (?<=^ *\$ )/, PROMPT_SIGN, toTyped]] },
});

export default /* @__PURE__ */ createBash();
