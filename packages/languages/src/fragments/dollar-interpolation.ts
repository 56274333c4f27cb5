import type { Rule, State } from "@tintline/core";

/** The code of an interpolation, which a brace of its own does not end. A grammar gives it the name `braces`. */
export const braces: State = [[/\{/, "punctuation", { until: /\}/, scope: "", push: "braces" }], "root"];

export const interpolatedCode: Rule = [
  /\$\{/,
  "interpolation-punctuation punctuation",
  { scope: "interpolation", push: [[/\}/, "interpolation-punctuation punctuation", { pop: true }], "braces"] },
];

export const interpolatedName: Rule = [/\$[A-Z_a-z]\w*/, "interpolation variable"];
