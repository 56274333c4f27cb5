import type { Grammar } from "@tintline/core";

/** The marks that the lines of a hunk leave. */
const HUNK = "hunk plus minus";

/** How `git format-patch` and `git show` begin a commit. Its message may have bullets. */
const MESSAGE_START = /^(?:(?:From|commit) [\da-f]{7}|Subject: ).*/;
const MESSAGE_END = /^(?=---(?!-)|diff -|Index: |@@|\+\S)/;
/** Within a hunk, `--- a` is more likely the removal of `-- a` than a header, unless a path follows. */
const OLD_PATH = /^--- (?=\S*[./]\w)\S+(?:\t.*)?$/;
const RANGE = /^(?:@@+[^@]*@*|\d[\d,]*[acd][\d,]+$)/;
const CONTEXT_RANGE = /^(?:\*{3}.*|--- [\d,]+ -+$)/;
const CONTEXT_PATH = /^\*{3} (?![\d,]+ \*).+/;

/** The unified, context and normal formats. */
const diff: Grammar = {
  name: "diff",
  aliases: ["patch"],
  states: {
    root: [
      [/(?!^).+/, "inserted", { after: "plus", mark: "hunk" }],
      [/(?!^).+/, "deleted", { after: "minus", mark: "hunk" }],
      [CONTEXT_PATH, "coord header", { mark: "coord" }],
      [CONTEXT_RANGE, "coord"],
      [/^---(?: .*|$)/, "coord old-file", { mark: "coord", notAfter: HUNK }],
      [OLD_PATH, "coord old-file", { mark: "coord" }],
      [/^\+\+\+ .*/, "coord new-file", { mark: "coord", notAfter: HUNK }],
      [/^(?:diff|Index:) .*/, "coord header", { mark: "coord" }],
      [/^index .*/, "coord index", { mark: "coord" }],
      [RANGE, "coord", { mark: "hunk" }],
      // A mail's signature.
      [/^-- $/],
      [/^[+>]/, "inserted prefix", { mark: "plus" }],
      [/^[<-]/, "deleted prefix", { mark: "minus" }],
      [/^!.*/, "important"],
      [/^#.*/, "comment"],
      [MESSAGE_START, "", { until: MESSAGE_END, push: [[/.+/]] }],
      [/^\S.*/],
      [/.+/, "", { mark: "hunk" }],
    ],
  },
};

export default diff;
