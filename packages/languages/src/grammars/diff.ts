import type { Grammar } from "@tintline/core";

/** The unified, context and normal formats. Each rule takes the rest of its line. */
const diff: Grammar = {
  name: "diff",
  aliases: ["patch"],
  states: {
    root: [
      // Within a hunk, `--- a` is more likely the removal of `-- a` than a header, unless a path follows.
      [/^(?:---|\+\+\+) .*/, "coord", { notAfter: "hunk" }],
      [/^(?:--- \S*[./]\w\S*(?:\t.*)?$|(?:diff|index|Index:) .*|\*{3}.*|--- [\d,]+ -+$)/, "coord"],
      [/^---$/, "coord", { notAfter: "hunk" }],
      [/^(?:@@+[^@]*@*|\d[\d,]*[acd][\d,]+$)/, "coord", { mark: "hunk" }],
      [/^([+>])(.*)/, ["inserted prefix", "inserted"], { mark: "hunk" }],
      [/^([<-])(.*)/, ["deleted prefix", "deleted"], { mark: "hunk" }],
      [/^!.*/, "important"],
      [/^#.*/, "comment"],
      [/^\S.*/],
      [/.+/, "", { mark: "hunk" }],
    ],
  },
};

export default diff;
