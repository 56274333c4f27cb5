import type { Grammar } from "@tintline/core";

/** The marks that the lines of a hunk leave. */
const HUNK = "hunk plus minus";

/** The unified, context and normal formats. */
const diff: Grammar = {
  name: "diff",
  aliases: ["patch"],
  states: {
    root: [
      [/(?!^).+/, "inserted", { after: "plus", mark: "hunk" }],
      [/(?!^).+/, "deleted", { after: "minus", mark: "hunk" }],
      [/^(?:---(?: .*|$)|\+\+\+ .*)/, "coord", { notAfter: HUNK }],
      // Within a hunk, `--- a` is more likely the removal of `-- a` than a header, unless a path follows.
      [/^(?:--- (?=\S*[./]\w)\S+(?:\t.*)?$|(?:diff|index|Index:) .*|\*{3}.*|--- [\d,]+ -+$)/, "coord"],
      [/^(?:@@+[^@]*@*|\d[\d,]*[acd][\d,]+$)/, "coord", { mark: "hunk" }],
      [/^[+>]/, "inserted prefix", { mark: "plus" }],
      [/^[<-]/, "deleted prefix", { mark: "minus" }],
      [/^!.*/, "important"],
      [/^#.*/, "comment"],
      [/^\S.*/],
      [/.+/, "", { mark: "hunk" }],
    ],
  },
};

export default diff;
