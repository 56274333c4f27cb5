import type { Grammar, RuleOptions } from "@tintline/core";
import python from "./python";

const PROMPT = "shell-symbol important";

// Each takes the one blank after it, so that what is left of the line has the indentation that was typed.
const FIRST_PROMPT = /^\s*(?:>>>|In \[\d+\]:|\(Pdb\)|ipdb>)(?: |$)/;
const NEXT_PROMPT = /^\s*\.\.\.:?(?: |$)/;
const BANNER = /^(?:\$ |I?Python \d|Traceback \().*/;

const statement: RuleOptions = { scope: "command", embed: python, namesEmbed: true };

/** Python's interactive sessions. Each statement is read afresh, so one that is unfinished spoils no other. */
const pycon: Grammar = {
  name: "pycon",
  aliases: ["python-console", "python-repl", "doctest", "ipython"],
  states: {
    root: [
      [FIRST_PROMPT, PROMPT, { ...statement, push: "statement" }],
      [BANNER, "output"],
      // What comes before any prompt is a script.
      [/^(?=.)/, "", { ...statement, after: "start", push: "script" }],
      [/.+/, "output"],
    ],
    statement: [
      [NEXT_PROMPT, PROMPT],
      [/^/, "", { pop: true }],
    ],
    script: [[FIRST_PROMPT, PROMPT, { ...statement, pop: true, push: "statement" }]],
  },
};

export default pycon;
