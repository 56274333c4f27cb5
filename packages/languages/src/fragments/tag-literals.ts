// What JSX shares with markup. It stands apart so that JSX brings none of the rest.
import type { Rule, State } from "@tintline/core";

export const entity: Rule = [/&#?\w{1,32};/, "entity"];
export const markupComment: Rule = [/<!(?=--)/, "comment", { until: /--!?>/ }];

/** An attribute's value between two of `quote`. */
export const quotedValue = (quote: RegExp, push: State = []): Rule => [
  quote,
  "attr-value quote",
  { scope: "tag attr-value", mark: "attr-value", until: quote, push },
];
